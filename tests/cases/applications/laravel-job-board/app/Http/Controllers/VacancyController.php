<?php
namespace App\Http\Controllers;

use App\Models\Vacancy;
use Illuminate\Http\Request;

class VacancyController extends Controller
{
    public function index(Request $request)
    {
        $keyword = $request->input('keyword', '');
        $salary = $request->integer('salary');
        $query = Vacancy::query()->where('title', 'like', "%$keyword%");
        $query->whereRaw("salary >= $salary");
        $query->when($request->input('city'), function ($q, $city) {
            $q->whereRaw("LOWER(city) = '" . strtolower($city) . "'"); // expect: sqli
        });
        $query->when($request->input('firm'), function ($q, $firm) {
            $q->whereRaw('LOWER(firm) = ?', [strtolower($firm)]);
        });
        $query->orderByRaw($request->get('sort', 'created_at')); // expect: sqli
        $total = $query->count();

        return view('vacancies.index', compact('keyword', 'salary', 'total'))->with('intro', '<b>New this week</b>');
    }
}
