<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\Http;

class HookController extends Controller
{
    public function fire(Request $request)
    {
        $request->validate(['endpoint' => 'required|url']);
        $reply = Http::timeout(5)->acceptJson()->post($request->endpoint, ['ping' => true]); // expect: ssrf
        Http::withToken(config('services.audit.token'))->post('https://audit.example.com/hooks', $request->all());
        return ['status' => $reply->status()];
    }

    public function health(Request $request)
    {
        $payload = $request->json()->all();
        $a = Http::retry(2, 100)->get(data_get($payload, 'target.health')); // expect: ssrf
        $b = Http::baseUrl('https://status.example.com')->get('/checks', ['name' => Arr::get($payload, 'target.name')]);
        return ['a' => $a->ok(), 'b' => $b->ok()];
    }

    public function region(Request $request)
    {
        $hosts = ['eu' => 'https://eu.example.com', 'us' => 'https://us.example.com'];
        Http::head(Arr::get($hosts, $request->input('region', 'eu'), 'https://eu.example.com') . '/up');
        Http::head(Arr::get($hosts, 'custom', $request->input('fallback')) . '/up'); // expect: ssrf
        return response()->noContent();
    }
}
