<?php
namespace App\Http\Controllers;

use App\Http\Requests\AdoptRequest;
use Illuminate\Support\Facades\DB;

class AdoptionController extends Controller
{
    public function store(AdoptRequest $request)
    {
        $safe = $request->safe()->only(['species', 'nickname']);
        DB::statement("UPDATE pens SET taken = 1 WHERE species = '{$safe['species']}'");
        DB::statement("UPDATE pets SET homed = 1 WHERE nickname = '{$safe['nickname']}'"); // expect: sqli
        DB::update('UPDATE pets SET age = ' . $request->validated('age') . ' WHERE chip = ' . $request->chip);
        return response('<h1>' . $request->greeting() . '</h1>'); // expect: xss
    }

    public function preview(AdoptRequest $request)
    {
        return response('<h1>' . e($request->greeting()) . ' the ' . $request->validated('species') . '</h1>');
    }
}
