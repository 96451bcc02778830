<?php
$db = new mysqli('localhost', 'shop', '', 'shop');
$sort = $_GET['sort'];
switch ($sort) {
    case 'name':
    case 'price':
    case 'added':
        break;
    default:
        $sort = 'name';
}
$db->query("SELECT * FROM products ORDER BY $sort");

$group = $_GET['group'];
switch ($group) {
    case 'brand':
    case 'category':
        break;
    case '':
        $group = 'brand';
}
$db->query("SELECT COUNT(*) FROM products GROUP BY $group"); // expect: sqli
