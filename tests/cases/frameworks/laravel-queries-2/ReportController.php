<?php
namespace App\Http\Controllers;

use App\Models\Sale;
use DB;
use Illuminate\Http\Request;

class ReportController extends Controller
{
    public function totals(Request $request)
    {
        Sale::query()->orderByRaw($request->sort)->get(); // expect: sqli
        Sale::whereRaw('region = ?', [$request->region])->get();
        Sale::where('region', request('region'))->selectRaw('SUM(total) * ' . $request->integer('rate'))->get();
        Sale::select(DB::raw('SUM(' . request('column') . ')'))->get(); // expect: sqli
        DB::connection('archive')->statement('DROP TABLE report_' . $request->post('name')); // expect: sqli
        DB::update('UPDATE sales SET seen = 1 WHERE clerk = ' . $request->user()->id);
    }
}
