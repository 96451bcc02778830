<?php
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Route;

Route::get('/rooms/{room}', function ($room) {
    return DB::select("SELECT * FROM exhibits WHERE room = $room");
})->whereNumber('room');

Route::get('/wings/{wing}', function ($wing) {
    return DB::select("SELECT * FROM exhibits WHERE wing = $wing"); // expect: sqli
})->name('wings.show');

Route::get('/floors/{floor}', function (int $floor) {
    return DB::select("SELECT * FROM exhibits WHERE floor = $floor");
});

Route::get('/eras/{era}/{artist}', function (string $era, string $artist) {
    $a = DB::select("SELECT * FROM exhibits WHERE era = '$era'");
    $b = DB::select("SELECT * FROM exhibits WHERE artist = '$artist'"); // expect: sqli
    return [$a, $b];
})->where('era', '[a-z0-9-]+');

Route::get('/guide/{language}', function (string $language) {
    return response("<h1>Guide in $language</h1>");
})->whereIn('language', ['en', 'pt', 'de']);

Route::get('/label/{text}', function (string $text) {
    return response("<h1>$text</h1>"); // expect: xss
})->where('text', '.*');

Route::get('/hello', function () {
    return '<p>Hello ' . request('visitor') . '</p>'; // expect: xss
});

Route::get('/hello.json', function () {
    return ['visitor' => request('visitor')];
});
