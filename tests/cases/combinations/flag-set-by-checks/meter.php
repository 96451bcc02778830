<?php
$conn = pg_connect('dbname=energy');
$meter = $_POST['meter'] ?? '';
$reading = $_POST['reading'] ?? '';
$tariff = $_POST['tariff'] ?? '';

$valid = true;
if (!ctype_alnum($meter)) {
    $valid = false;
}
if (!is_numeric($reading)) {
    $valid = false;
}
if (strlen($tariff) > 80) {
    $valid = false;
}

if ($valid) {
    pg_query($conn, "INSERT INTO readings (meter, kwh) VALUES ('$meter', $reading)");
    pg_query($conn, "UPDATE meters SET tariff = '$tariff' WHERE serial = '$meter'"); // expect: sqli
} else {
    pg_query($conn, "INSERT INTO rejected (meter) VALUES ('$meter')"); // expect: sqli
}
