<?php
$db = pg_connect('dbname=allotments');
$in = filter_input_array(INPUT_GET, [
    'plot' => FILTER_VALIDATE_INT,
    'area' => ['filter' => FILTER_VALIDATE_FLOAT],
    'tenant' => FILTER_UNSAFE_RAW,
    'gate' => FILTER_VALIDATE_IP,
    'crop' => FILTER_SANITIZE_URL,
]);

pg_query($db, "SELECT * FROM plot WHERE id = {$in['plot']} AND area > {$in['area']}");
pg_query($db, "SELECT * FROM plot WHERE tenant = '{$in['tenant']}'"); // expect: sqli
pg_query($db, "SELECT * FROM gate WHERE address = '{$in['gate']}'");
pg_send_query($db, "SELECT * FROM crop WHERE name = '{$in['crop']}'"); // expect: sqli
pg_get_result($db);

pg_prepare($db, 'by_tenant', 'SELECT * FROM plot WHERE tenant = $1');
pg_execute($db, 'by_tenant', [$in['tenant']]);
pg_query_params($db, 'SELECT * FROM plot WHERE id = $1 ORDER BY ' . $_GET['by'], [$in['plot']]); // expect: sqli

function lease_start(string $text): string
{
    $day = DateTimeImmutable::createFromFormat('d/m/Y', $text) ?: new DateTimeImmutable();
    return $day->modify('first day of this month')->format('Y-m-d');
}

pg_query($db, "SELECT * FROM lease WHERE starts = '" . lease_start($_GET['start']) . "'");
[$day, $month, $year] = sscanf($_GET['end'], '%d/%d/%s');
pg_query($db, "SELECT * FROM lease WHERE end_day = $day AND end_month = $month");
pg_query($db, "SELECT * FROM lease WHERE end_year = $year"); // expect: sqli
