<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\File;

class PreviewController extends Controller
{
    public function size(Request $request)
    {
        $custom = Blade::render($request->input('template'), ['name' => 'Ada']); // expect: codei
        $stock = Blade::render('Dear {{ $name }}', ['name' => $request->input('name')]);
        return ['custom' => strlen($custom), 'stock' => strlen($stock)];
    }

    public function draft(Request $request)
    {
        $shared = unserialize(base64_decode($request->header('X-Draft'))); // expect: unserialize
        $blank = unserialize(serialize(['subject' => 'Untitled']));
        return response()->json([$shared, $blank]);
    }

    public function phrases(Request $request)
    {
        $set = $request->input('set');
        $a = require base_path("phrases/$set.php"); // expect: file-include
        $b = File::getRequire(base_path("phrases/$set.php")); // expect: file-include
        abort_if(! ctype_alpha($set), 400);
        $c = require base_path("phrases/$set.php");
        return response()->json([$a, $b, $c]);
    }
}
