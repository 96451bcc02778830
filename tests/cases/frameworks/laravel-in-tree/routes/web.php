<?php
use Illuminate\Http\Response;
use Illuminate\Support\Facades\Route;

Route::get('/raw/{name}', function ($name) {
    return new Response("<p>$name</p>"); // expect: xss
});

Route::get('/escaped/{name}', function ($name) {
    return new Response('<p>' . e($name) . '</p>');
});
