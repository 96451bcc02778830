<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Response;

class BadgeController extends Controller
{
    public function html(Request $request)
    {
        return Response::make('<b>' . $request->str('label')->upper() . '</b>', 200); // expect: xss
    }

    public function text(Request $request)
    {
        return response($request->input('label'), 200)->header('Content-Type', 'text/plain');
    }

    public function json(Request $request)
    {
        return Response::json(['label' => $request->input('label')]);
    }

    public function slug(Request $request)
    {
        return Response::make('<b>' . str($request->input('label'))->slug() . '</b>');
    }

    public function stream(Request $request)
    {
        $label = $request->input('label');
        return response()->stream(function () use ($label, $request) {
            echo '<p>' . $label . '</p>'; // expect: xss
            echo '<p>' . $request->ip() . '</p>';
        }, 200, ['Content-Type' => 'text/html']);
    }

    public function missing(Request $request)
    {
        abort(404, 'No badge named ' . $request->input('label'));
    }
}
