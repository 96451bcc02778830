<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Str;

class CardController extends Controller
{
    public function show(Request $request)
    {
        return view('cards.show')
            ->with('title', Str::limit($request->input('title'), 120))
            ->with('slug', Str::slug($request->input('title')))
            ->withVerse($request->input('verse'))
            ->with([
                'sender' => Str::of($request->input('sender'))->squish()->lower()->toString(),
                'length' => Str::length($request->input('verse')),
                'extras' => $request->only('colour', 'font'),
            ]);
    }
}
