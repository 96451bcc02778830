<?php
namespace App\Http\Controllers;

use App\Jobs\CutClip;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Process;

class ClipController extends Controller
{
    public function probe(Request $request)
    {
        $clip = $request->post('clip');
        Process::path('/srv/clips')->run("du -h ./$clip"); // expect: cmdi
        Process::path('/srv/clips')->run(['du', '-h', "./$clip"]);
        Process::input($clip)->run('wc -c');
        return response()->noContent();
    }

    public function cut(Request $request)
    {
        CutClip::dispatch($request->input('start'), $request->integer('seconds'));
        return response('Queued', 202);
    }
}
