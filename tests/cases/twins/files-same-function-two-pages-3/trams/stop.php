<?php
require __DIR__ . '/helpers.php';

$transit = new PDO('sqlite:transit.db');
$transit->query('SELECT due FROM trams WHERE stop = ' . stop_key($_GET['stop'])); // expect: sqli
