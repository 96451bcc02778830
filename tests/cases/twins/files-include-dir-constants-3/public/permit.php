<?php
require_once dirname(__DIR__) . '/config/paths.php';
require_once SUPPORT_DIR . DIRECTORY_SEPARATOR . 'input.php';

$council = new PDO('sqlite:permits.db');
$council->query("SELECT holder FROM permits WHERE zone = $zoneNumber");
$council->query("SELECT holder FROM permits WHERE street = '$streetName'"); // expect: sqli
