<?php
namespace App\Http\Controllers;

use App\Http\Requests\NoteRequest;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;
use Inertia\Inertia;

class HiveResource extends JsonResource {}



class HiveController {
    public function page(Request $request) {
        return Inertia::render('Hives/Index', ['search' => $request->input('search')]);
    }
    public function many(Request $request) {
        return HiveResource::collection($request->input('hives'));
    }
    public function one(Request $request) {
        return new HiveResource($request->input('hive'));
    }
    public function routeName(Request $request) {
        return '<p>' . $request->route()->getName() . '</p>';
    }
    public function parameter(Request $request) {
        return '<p>' . $request->route('hive') . '</p>'; // expect: xss
    }
    public function upload(Request $request) {
        return strlen(file_get_contents($request->photo->getRealPath()));
    }
    public function stored() {
        return '<p>' . latest_inspection()->note() . '</p>';
    }
    public function preview(NoteRequest $request) {
        return '<p>' . $request->note() . '</p>'; // expect: xss
    }
    public function form(Request $request) {
        return view('hive', ['name' => $request->input('name')]);
    }
}
