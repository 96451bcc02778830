<?php
$db = new PDO('sqlite:books.db');
$where = '1';
$order = $_GET['order'];

switch ($_GET['scope']) {
    case 'author':
        $where = "author = '{$_GET['author']}'";
    case 'sorted':
        $order = 'title';
        break;
    default:
        $order = 'id';
    case 'none':
        $order = 'added';
}

$db->query("SELECT * FROM books ORDER BY $order");
$db->query("SELECT * FROM books WHERE $where"); // expect: sqli
