<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Cookie;

class VisitController extends Controller
{
    public function show(Request $request)
    {
        echo $request->ip(), $request->integer('page'), $request->server('REMOTE_ADDR');
        echo Cookie::get('theme'); // expect: xss
        echo $request->someMacro('name'); // expect: xss
        return response('', 302)->header('Location', $request->input('next')); // expect: open-redirect
    }
}
