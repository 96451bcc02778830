<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Str;

class AccountController extends Controller
{
    public function update(Request $request)
    {
        $data = $request->validate(['name' => 'required|string']);
        DB::unprepared("UPDATE accounts SET name = '{$data['name']}'"); // expect: sqli
        DB::table('accounts')->update($data);
        DB::table('accounts')->whereRaw("slug = '" . Str::slug($data['name']) . "'")->delete();
        DB::select('SELECT * FROM accounts WHERE name = ' . DB::getPdo()->quote($data['name']));
        return back()->with('status', $data['name']);
    }

    public function plain(Request $request)
    {
        return response()->json($request->all())->header('X-Name', $request->name);
    }

    public function card(Request $request)
    {
        $name = $request->string('name')->trim();
        return response("<b>$name</b>")->header('Cache-Control', 'no-store'); // expect: xss
    }

    public function tags(Request $request)
    {
        $tags = collect($request->input('tags'))->map(fn ($tag) => e($tag))->implode(', ');
        $raw = collect($request->input('tags'))->filter()->implode(', ');
        if ($request->has('raw')) {
            return "<p>$raw</p>"; // expect: xss
        }
        return "<p>$tags</p>";
    }

    public function api(Request $request)
    {
        return \App\Http\Resources\AccountResource::make(\App\Models\Account::find($request->id));
    }

    private function helper($text)
    {
        return "<p>$text</p>";
    }
}
