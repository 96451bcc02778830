<?php
class Report
{
    private const PERIODS = ['day', 'week', 'month'];

    public function totals(PDO $db, string $period)
    {
        $period = in_array($period, self::PERIODS, true) ? $period : self::PERIODS[0];
        return $db->query("SELECT date_trunc('$period', sold), SUM(total) FROM sales GROUP BY 1");
    }

    public function refunds(PDO $db, string $period)
    {
        $period = in_array($period, self::PERIODS, true) ? $period . 's' : $period;
        return $db->query("SELECT * FROM refunds WHERE made > now() - interval '2 $period'"); // expect: sqli
    }
}

$db = new PDO('pgsql:dbname=till');
$report = new Report();
$report->totals($db, $_GET['period']);
$report->refunds($db, $_GET['period']);
