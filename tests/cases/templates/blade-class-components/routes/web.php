<?php
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\View;

View::composer('parts.menu', fn (\Illuminate\View\View $view) => $view->with('section', request('section')));
Route::get('/', fn (Request $request) => view('home', ['text' => $request->input('text'), 'items' => $request->input('items')]));
