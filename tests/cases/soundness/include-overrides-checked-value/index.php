<?php
$sort = $_GET['sort'] ?? 'name';
if (!in_array($sort, ['name', 'price'], true)) {
    $sort = 'name';
}
$db = mysqli_connect('localhost', 'app', '', 'shop');
mysqli_query($db, "SELECT * FROM offers ORDER BY $sort");
require __DIR__ . '/preferences.php';
mysqli_query($db, "SELECT * FROM products ORDER BY $sort"); // expect: sqli
