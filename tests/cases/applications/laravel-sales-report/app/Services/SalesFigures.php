<?php
namespace App\Services;

use Illuminate\Support\Facades\DB;

class SalesFigures
{
    public function byPeriod($period, $year)
    {
        return DB::select("SELECT $period(sold_at) p, SUM(net) FROM sales WHERE YEAR(sold_at) = $year GROUP BY p");
    }

    public function forRegion($region)
    {
        return DB::select("SELECT SUM(net) FROM sales WHERE region = '$region'"); // expect: sqli
    }

    public function returns($region)
    {
        return DB::select('SELECT SUM(net) FROM refunds WHERE region = :r', ['r' => $region]);
    }
}
