<?php
require __DIR__ . '/helpers.php';

$transit = new PDO('sqlite:transit.db');
$transit->query('SELECT due FROM buses WHERE stop = ' . stop_key($_GET['stop']));
