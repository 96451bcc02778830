<?php
const NEWEST = 'added';

$db = new PDO('sqlite:ads.db');
$direction = $_GET['direction'];
$column = $_GET['column'];
$kind = $_GET['kind'];

if ($direction !== 'ASC' && $direction !== 'DESC') {
    $direction = 'ASC';
}
$db->query("SELECT * FROM ads ORDER BY id $direction");

switch ($column) {
    case 'price':
    case NEWEST:
        $db->query("SELECT * FROM ads ORDER BY $column");
        break;
    default:
        $db->query("SELECT * FROM ads ORDER BY id, $column"); // expect: sqli
}

if ($kind == 'sale' || isset($_GET['any'])) {
    $db->query("SELECT * FROM ads WHERE kind = '$kind'"); // expect: sqli
}
