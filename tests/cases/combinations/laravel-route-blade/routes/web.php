<?php
use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Route;

Route::get('/talks', function (Request $request) {
    $speaker = $request->string('speaker')->trim()->toString();
    DB::table('talks')->when($speaker, fn($query) => $query->whereRaw('speaker = ?', [$speaker]))->count();
    DB::table('talks')->orderByRaw('starts_at ' . request('direction', 'asc'))->get(); // expect: sqli

    return view('talks.index', ['speaker' => $speaker, 'day' => $request->integer('day')]);
});
