<?php
use App\Http\Controllers\ParcelController;
use Illuminate\Support\Facades\Route;

Route::get('/parcels/{parcel}/{depot}', [ParcelController::class, 'show'])->middleware('auth');
