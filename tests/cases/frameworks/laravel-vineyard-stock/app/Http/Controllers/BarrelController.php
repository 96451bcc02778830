<?php
namespace App\Http\Controllers;

use App\Models\Barrel;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class BarrelController extends Controller
{
    public function index(Request $request)
    {
        $query = Barrel::query()->where('grape', $request->input('grape'));
        $query->whereRaw('vintage >= ' . $request->integer('from'));
        $query->whereRaw('vintage <= ' . $request->string('to')->trim()); // expect: sqli
        $query->orWhereRaw('litres > ?', [$request->input('litres')]);
        $query->havingRaw('acidity < ' . $request->float('acidity'));
        $query->groupByRaw($request->query('group', 'cellar')); // expect: sqli
        $query->orderBy('filled_at', $request->input('direction', 'asc'));
        return $query->paginate(25);
    }

    public function tasting(Request $request)
    {
        return DB::table('tastings')
            ->when($request->input('taster'), function ($query, $taster) {
                $query->whereRaw("taster = '$taster'"); // expect: sqli
            })
            ->when($request->input('cellar'), function ($query, $cellar) {
                $query->whereRaw('cellar = ?', [$cellar]);
            })
            ->whereRaw("tasted_on = '" . $request->date('day')->toDateString() . "'")
            ->whereRaw('blind = ' . (int) $request->boolean('blind'))
            ->get();
    }
}
