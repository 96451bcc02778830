<?php
$db = new PDO('sqlite:staff.db');
$equals = fn(string $column) => fn($value) => "$column = '$value'";
$number = static fn($value) => (int) $value;

$db->query('SELECT * FROM staff WHERE ' . $equals('team')('sales'));
$db->query('SELECT * FROM staff WHERE ' . $equals('team')($_GET['team'])); // expect: sqli
$db->query('SELECT * FROM staff WHERE id = ' . $number($_GET['id']));

$ids = array_map(fn($id) => $id + 0, $_GET['ids']);
$names = array_map(fn($name) => "'$name'", $_GET['names']);
$db->query('SELECT * FROM staff WHERE id IN (' . implode(',', $ids) . ')');
$db->query('SELECT * FROM staff WHERE name IN (' . implode(',', $names) . ')'); // expect: sqli
