<?php
function is_iso_date(string $text): bool
{
    $date = DateTime::createFromFormat('Y-m-d', $text);
    return $date && $date->format('Y-m-d') === $text;
}

$from = $_GET['from'];
$until = $_GET['until'];
if (!is_iso_date($from) || $until === '') {
    exit('Give both dates.');
}
echo "<h3>From $from</h3>";
echo "<h3>Until $until</h3>"; // expect: xss
