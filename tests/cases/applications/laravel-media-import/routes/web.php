<?php
use App\Http\Controllers\MediaController;
use Illuminate\Support\Facades\Route;

Route::post('/media/import', [MediaController::class, 'import']);
Route::get('/media/original', [MediaController::class, 'original']);
Route::get('/media/preview', [MediaController::class, 'preview']);
Route::post('/media/transcode', [MediaController::class, 'transcode']);
