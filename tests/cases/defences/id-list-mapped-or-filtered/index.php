<?php
$db = new mysqli('localhost', 'cart', '', 'cart');
$raw = explode(',', $_COOKIE['compare'] ?? '');

$mapped = array_map('intval', $raw);
$db->query('SELECT * FROM goods WHERE id IN (' . implode(',', $mapped) . ')');

$digits = array_filter($raw, 'ctype_digit');
$db->query('SELECT * FROM prices WHERE good IN (' . implode(',', $digits) . ')');

$nonzero = array_filter($raw, 'intval');
$db->query('SELECT * FROM images WHERE good IN (' . implode(',', $nonzero) . ')'); // expect: sqli
