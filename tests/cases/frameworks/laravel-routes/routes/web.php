<?php
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Route;

Route::get('/hello/{name}', function (string $name) {
    return "<h1>Hello $name</h1>"; // expect: xss
});

Route::get('/api/hello/{name}', function (string $name) {
    return ['greeting' => "Hello $name"];
});

Route::get('/orders/{year}/{state}', function (int $year, $state) {
    DB::select("SELECT * FROM orders WHERE year = $year");
    DB::select("SELECT * FROM orders WHERE state = '$state'"); // expect: sqli
});
