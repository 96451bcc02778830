<?php
use Illuminate\Support\Facades\Route;

Route::get('/plots/{name}', 'PlotController@show');
Route::get('/plots/{id}/size', 'PlotController@size')->whereNumber('id');
Route::get('/greet/{name}', \Garden\Greet::class);
Route::get('/elsewhere/{name}', 'PackageController@index');
Route::get('/missing/{name}', [\Vendor\Controller::class, 'index']);
Route::controller(\Vendor\Controller::class)->group(function () {
    Route::get('/grouped/{name}', 'index');
});
