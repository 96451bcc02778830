<?php
$db = new PDO('sqlite:films.db');
$columns = ['title' => 'f.title', 'year' => 'f.released'];
$sort = $_GET['sort'];
$group = $_GET['group'];

$db->query('SELECT * FROM films f ORDER BY ' . ($columns[$sort] ?? 'f.id'));
$db->query('SELECT * FROM films f ORDER BY ' . ($columns[$sort] ?? $sort)); // expect: sqli

if (!array_key_exists($group, $columns)) {
    exit;
}
$db->query("SELECT * FROM films GROUP BY $group");

if (isset($_GET[$sort])) {
    $db->query("SELECT * FROM films ORDER BY $sort"); // expect: sqli
}
