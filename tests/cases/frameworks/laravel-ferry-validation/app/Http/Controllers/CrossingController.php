<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Validator;
use Illuminate\Validation\Rule;

class CrossingController extends Controller
{
    public function search(Request $request)
    {
        $data = $request->validate([
            'port' => 'required|alpha_dash|max:12',
            'vessel' => 'required|string|max:80',
            'seats' => ['required', 'integer', 'min:1'],
            'sort' => ['required', Rule::in(['departs', 'price'])],
            'day' => 'required|date_format:Y-m-d',
        ]);
        $a = DB::select("SELECT * FROM crossings WHERE port = '{$data['port']}'");
        $b = DB::select("SELECT * FROM crossings WHERE vessel = '{$data['vessel']}'"); // expect: sqli
        $c = DB::select("SELECT * FROM crossings WHERE free >= {$data['seats']} ORDER BY {$data['sort']}");
        $d = DB::scalar("SELECT COUNT(*) FROM crossings WHERE day = '{$data['day']}'");
        $e = DB::selectOne("SELECT * FROM decks WHERE name = '{$request->deck}'"); // expect: sqli
        return response()->json([$a, $b, $c, $d, $e]);
    }

    public function cancel(Request $request)
    {
        $validator = Validator::make($request->all(), ['ticket' => 'required|uuid', 'reason' => 'required|min:5']);
        DB::insert("INSERT INTO attempts (ticket) VALUES ('" . $request->input('ticket') . "')"); // expect: sqli
        if ($validator->fails()) {
            return back()->withErrors($validator);
        }
        DB::delete("DELETE FROM tickets WHERE id = '" . $request->input('ticket') . "'");
        DB::unprepared("INSERT INTO reasons (body) VALUES ('" . $request->input('reason') . "')"); // expect: sqli
        return response()->noContent();
    }
}
