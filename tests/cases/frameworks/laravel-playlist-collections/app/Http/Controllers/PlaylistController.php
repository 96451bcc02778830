<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class PlaylistController extends Controller
{
    public function tracks(Request $request)
    {
        $raw = $request->collect('tracks')->filter()->unique()->implode(',');
        $ids = $request->collect('tracks')->map(fn ($id) => (int) $id)->implode(',');
        $a = DB::table('tracks')->orderByRaw("FIELD(id, $raw)")->get(); // expect: sqli
        $b = DB::table('tracks')->orderByRaw("FIELD(id, $ids)")->get();
        $c = DB::table('tracks')->whereIn('id', $request->collect('tracks'))->get();
        return compact('a', 'b', 'c');
    }

    public function moods(Request $request)
    {
        collect($request->input('moods'))->each(function ($mood) {
            DB::connection('stats')->update("UPDATE moods SET hits = hits + 1 WHERE name = '$mood'"); // expect: sqli
            DB::connection('stats')->update('UPDATE moods SET hits = hits + 1 WHERE name = ' . DB::getPdo()->quote($mood));
        });
        $items = collect($request->input('songs'))->pluck('title')->map(fn ($title) => "<li>$title</li>");
        return response('<ul>' . $items->join('') . '</ul>'); // expect: xss
    }

    public function summary(Request $request)
    {
        $songs = collect($request->input('songs'));
        $items = $songs->pluck('title')->map(fn ($title) => '<li>' . e($title) . '</li>');
        return response('<ul>' . $items->join('') . '</ul>' . $songs->count() . ' songs, ' . $songs->sum('seconds'));
    }
}
