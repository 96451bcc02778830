<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;

class SearchController extends Controller
{
    public function show(Request $request)
    {
        return view('search.results', ['term' => $request->input('term'), 'banner' => '<b>Sale</b>'])
            ->with('hint', $request->input('hint'));
    }
}
