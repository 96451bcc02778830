<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\File;
use Illuminate\Support\Str;

class PayslipController extends Controller
{
    public function download(Request $request)
    {
        return response()->download(storage_path('payslips/' . $request->query('file'))); // expect: path-traversal
    }

    public function renamed(Request $request)
    {
        return response()->download(storage_path('payslips/latest.pdf'), $request->query('as'));
    }

    public function inline(Request $request)
    {
        $id = $request->query('id');
        abort_unless(Str::isUuid($id), 404);
        return response()->file(storage_path("payslips/$id.pdf"));
    }

    public function discard(Request $request)
    {
        $name = $request->input('name');
        abort_if(blank($name), 422);
        File::delete(storage_path('drafts/' . Str::finish($name, '.pdf'))); // expect: path-traversal
        File::delete(storage_path('drafts/' . basename($name) . '.pdf'));
        File::append(storage_path('logs/discarded.log'), $name);
        File::copy(resource_path('blank.pdf'), public_path('drafts/' . $name)); // expect: path-traversal
        $scan = $request->file('scan');
        $scan->move(storage_path('scans'), $scan->hashName());
        return to_route('payslips.index');
    }
}
