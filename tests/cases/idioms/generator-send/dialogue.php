<?php
function printer(): Generator
{
    while (true) {
        $line = yield;
        echo "<p>$line</p>"; // expect: xss
    }
}

function totals(array $rows): Generator
{
    foreach ($rows as $row) {
        yield strlen($row);
    }
    return $rows[0];
}

printer()->send($_GET['line']);
$totals = totals($_GET['rows']);
foreach ($totals as $total) {
    echo $total;
}
echo $totals->getReturn(); // expect: xss
