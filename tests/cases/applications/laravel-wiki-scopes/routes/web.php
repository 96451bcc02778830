<?php
use App\Models\Page;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Str;

Route::get('/wiki/tag/{tag}', function (string $tag) {
    return Page::tagged($tag)->get();
});

Route::get('/wiki/author/{author}', function (string $author) {
    return Page::writtenBy($author)->get();
});

Route::post('/wiki/preview', function (Request $request) {
    return view('wiki.preview', [
        'title' => Str::limit($request->input('title'), 120),
        'slug' => Str::slug($request->input('title')),
        'labels' => collect($request->input('labels', []))->map(fn ($l) => trim($l))->filter()->all(),
    ]);
});
