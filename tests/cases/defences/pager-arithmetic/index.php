<?php
$db = new mysqli('localhost', 'ads', '', 'ads');
$page = $_GET['page'] ?? 1;
$size = $_GET['size'] ?? 20;

$offset = ($page - 1) * 20;
$db->query("SELECT * FROM adverts LIMIT $offset, 20");

$limit = min(100, max(1, (int) $size));
$db->query("SELECT * FROM sellers LIMIT $limit");

if ((int) $_GET['region'] > 0) {
    $db->query('SELECT * FROM adverts WHERE region = ' . $_GET['region']); // expect: sqli
}
