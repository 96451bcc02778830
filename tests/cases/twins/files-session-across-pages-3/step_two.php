<?php
session_start();
$travel = new PDO('sqlite:travel.db');
$trip = $_SESSION['trip'];

$travel->query("SELECT id FROM stays WHERE city = '{$trip['city']}'"); // expect: sqli
$travel->query("SELECT id FROM stays WHERE nights = {$trip['nights']}");
$travel->query("SELECT id FROM stays WHERE agency = '{$_SESSION['agency']}'");
