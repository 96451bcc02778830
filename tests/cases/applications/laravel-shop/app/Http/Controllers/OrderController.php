<?php
namespace App\Http\Controllers;

use App\Http\Requests\ExportRequest;
use App\Models\Order;
use App\Services\Exporter;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Http;

class OrderController extends Controller
{
    public function __construct(private Exporter $exporter)
    {
    }

    public function index(Request $request)
    {
        $orders = Order::query()
            ->when($request->filled('q'), function ($query) use ($request) {
                $query->whereRaw("note LIKE '%{$request->q}%'"); // expect: sqli
            })
            ->when($request->input('state'), fn ($query, $state) => $query->havingRaw("state = '$state'")) // expect: sqli
            ->orderBy($request->input('sort', 'id'))
            ->paginate();
        return view('orders.index', compact('orders') + ['filter' => $request->q]);
    }

    public function show($id)
    {
        $order = Order::findOrFail($id);
        return '<h1>' . $order->reference . '</h1>';
    }

    public function store(Request $request)
    {
        $order = Order::create($request->all());
        Http::withToken('token')->post($request->input('webhook'), ['id' => $order->id]); // expect: ssrf
        return $order;
    }

    public function export(ExportRequest $request)
    {
        $this->exporter->run($request->input('format'), $request->integer('year'));
        return response()->download(storage_path('exports/' . $request->input('name'))); // expect: path-traversal
    }

    public function options(Request $request)
    {
        return $request->only('page', 'sort');
    }
}
