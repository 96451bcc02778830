<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Http;
use Symfony\Component\Process\Process;

class MediaController extends Controller
{
    public function import(Request $request)
    {
        $request->validate(['source' => 'required|url']);
        $remote = Http::timeout(5)->get($request->source); // expect: ssrf
        Http::get('https://scanner.example.org/check', ['url' => $request->source]);
        if ($remote->failed()) {
            return redirect()->route('media.index', ['failed' => $request->source]);
        }
        return redirect($request->input('continue', '/media')); // expect: open-redirect
    }

    public function original(Request $request)
    {
        return response()->download(storage_path('media/' . $request->query('name'))); // expect: path-traversal
    }

    public function preview(Request $request)
    {
        return response()->download(storage_path('previews/' . sha1($request->query('name')) . '.jpg'));
    }

    public function transcode()
    {
        $rate = request('bitrate');
        (new Process(['ffmpeg', '-i', 'in.wav', '-b:a', (int) $rate . 'k', 'out.ogg']))->run();
        Process::fromShellCommandline("ffmpeg -i in.wav -b:a {$rate}k out.mp3")->run(); // expect: cmdi
        return back();
    }
}
