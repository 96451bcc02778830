<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class LessonController extends Controller
{
    public function cancel(Request $form)
    {
        $tutor = $form->post('tutor');
        $lessons = DB::table('lessons')->where('tutor', '=', $tutor);
        $lessons->orderByRaw(request('order'))->get(); // expect: sqli
        DB::table('lessons')->whereRaw('lower(tutor) = ?', [$tutor])->get();
        DB::table('lessons')->selectRaw('fee * ' . $form->integer('share'))->get();
        DB::table('lessons')->selectRaw('fee * ' . $form->share)->get(); // expect: sqli
        DB::update('UPDATE lessons SET cancelled = 1 WHERE tutor = :t', ['t' => $tutor]);
        DB::statement("DELETE FROM reminders WHERE tutor = '{$tutor}'"); // expect: sqli

        return response()->noContent();
    }
}
