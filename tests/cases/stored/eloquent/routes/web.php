<?php
use App\Models\Category;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Route;

Route::post('/categories', function (Request $request) {
    Category::create($request->all());
    $first = Category::where('rank', 1)->first();
    $first->blurb = $request->input('blurb');
    $first->save();
    DB::table('banners')->where('id', 1)->update(['text' => $request->input('text'), 'link' => '/']);
});
Route::get('/categories/{category}', function (Category $category) {
    echo $category->title; // expect: xss
    echo $category->blurb; // expect: xss
    echo $category->slug;
    echo DB::table('categories')->orderBy('rank')->value('title'); // expect: xss
    $banner = DB::table('banners')->select('text as words', 'link')->first();
    echo $banner->words; // expect: xss
    echo $banner->link;
});
