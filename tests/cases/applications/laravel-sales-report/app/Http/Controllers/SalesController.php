<?php
namespace App\Http\Controllers;

use App\Http\Requests\SalesRequest;
use App\Services\SalesFigures;

class SalesController extends Controller
{
    public function __construct(private SalesFigures $figures) {}

    public function __invoke(SalesRequest $request)
    {
        $data = $request->validated();

        return response()->json([
            'periods' => $this->figures->byPeriod($data['period'], $data['year']),
            'region' => $this->figures->forRegion($data['region']),
            'returns' => $this->figures->returns($data['region']),
        ]);
    }
}
