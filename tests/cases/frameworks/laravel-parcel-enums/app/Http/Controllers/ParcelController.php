<?php
namespace App\Http\Controllers;

use App\Enums\Carrier;
use App\Models\Parcel;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class ParcelController extends Controller
{
    public function show(Request $request, Parcel $parcel, string $depot)
    {
        $a = DB::select('SELECT * FROM scans WHERE parcel_id = ' . $parcel->id);
        $b = DB::select("SELECT * FROM scans WHERE depot = '$depot'"); // expect: sqli
        $c = DB::select('SELECT * FROM watches WHERE user_id = ' . $request->user()->id);
        $carrier = $request->enum('carrier', Carrier::class);
        $d = Parcel::selectRaw("SUM(carrier = '{$carrier->value}') AS n")->first();
        $e = Parcel::select(DB::raw("SUM(town = '{$request->get('town')}') AS n"))->first(); // expect: sqli
        DB::transaction(function () use ($request) {
            DB::insert("INSERT INTO views (agent) VALUES ('" . $request->userAgent() . "')"); // expect: sqli
            DB::insert('INSERT INTO views (agent) VALUES (?)', [$request->userAgent()]);
        });
        DB::select("SELECT * FROM keys_issued WHERE token = '" . $request->bearerToken() . "'"); // expect: sqli
        DB::select("SELECT * FROM keys_issued WHERE digest = '" . hash('sha256', $request->bearerToken()) . "'");
        return [$a, $b, $c, $d, $e];
    }
}
