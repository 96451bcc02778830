<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Redirect;

class LocaleController extends Controller
{
    public function change(Request $request)
    {
        return redirect()->to($request->input('return', '/')); // expect: open-redirect
    }

    public function home(Request $request)
    {
        return redirect()->route('home', ['from' => $request->input('return')]);
    }

    public function partner(Request $request)
    {
        return Redirect::away('https://' . $request->input('shop') . '/welcome'); // expect: open-redirect
    }

    public function help(Request $request)
    {
        return Redirect::away('https://help.example.com/?topic=' . $request->input('topic'));
    }

    public function absolute(Request $request)
    {
        return redirect(url($request->input('return'))); // expect: open-redirect
    }

    public function known(Request $request)
    {
        $target = $request->input('return');
        throw_unless(in_array($target, ['/account', '/orders'], true), \InvalidArgumentException::class);
        return redirect($target)->with('status', $request->input('note'));
    }
}
