<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Illuminate\Support\Facades\Redirect;

class SessionController extends Controller
{
    public function leave(Request $request)
    {
        if ($request->has('partner')) {
            return redirect()->away($request->input('partner')); // expect: open-redirect
        }
        if ($request->has('next')) {
            return Redirect::to($request->get('next')); // expect: open-redirect
        }
        return redirect()->route('home', ['from' => $request->input('from')]);
    }

    public function farewell(Request $request)
    {
        if ($request->boolean('plain')) {
            return response()->make('<p>Bye ' . e($request->cookie('name')) . '</p>');
        }
        return new Response('<p>Bye ' . $request->cookie('name') . '</p>', 200); // expect: xss
    }
}
