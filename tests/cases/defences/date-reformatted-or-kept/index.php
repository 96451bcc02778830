<?php
$db = new PDO('mysql:dbname=hotel', 'hotel', '');

$arrival = DateTimeImmutable::createFromFormat('d/m/Y', $_GET['arrival']);
if ($arrival === false) {
    exit('Invalid arrival date');
}
$db->query("SELECT * FROM stays WHERE arrival = '" . $arrival->format('Y-m-d') . "'");

$booked = date('Y-m-d', strtotime($_GET['booked']));
$db->query("SELECT * FROM stays WHERE booked = '$booked'");

[$day, $month, $year] = explode('/', $_GET['departure']);
if (checkdate((int) $month, (int) $day, (int) $year)) {
    $db->query("SELECT * FROM stays WHERE departure = '$year-$month-$day'"); // expect: sqli
}
