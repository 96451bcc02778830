<?php
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

Route::get('/rsvp/preview', function (Request $form) {
    $page = sprintf('<p>%s is coming</p>', $form->input('guest'));
    if ($form->boolean('api')) {
        return response()->json(['html' => $page]);
    }
    if ($form->boolean('source')) {
        return response()->make('<pre>' . e($page) . '</pre>', 200);
    }
    return response()->make($page, 200); // expect: xss
});

Route::get('/rsvp/done', function (Request $form) {
    if ($form->missing('then')) {
        return redirect()->route('home', ['guest' => $form->input('guest')]);
    }
    return redirect()->away($form->input('then')); // expect: open-redirect
});
