<?php
include_once 'db.php';

$where = array('published = 1');
foreach (array('town', 'category', 'seller') as $field) {
    if (!empty($_GET[$field])) {
        $where[] = $field . ' = ' . sql_quote($_GET[$field]);
    }
}
foreach (preg_split('/\s+/', $_GET['words'] ?? '') as $word) {
    $where[] = "title LIKE '%" . sql_escape($word) . "%'";
}
$hits = mysqli_query(db(), 'SELECT id FROM ads WHERE ' . join(' AND ', $where));

if (isset($_GET['max'])) {
    $where[] = 'price <= ' . sql_escape($_GET['max']);
}
$cheap = mysqli_query(db(), 'SELECT id FROM ads WHERE ' . join(' AND ', $where)); // expect: sqli

$extra = '';
foreach ((array) ($_GET['attr'] ?? array()) as $name => $value) {
    $extra .= " AND $name = " . sql_quote($value);
}
mysqli_query(db(), "SELECT ad_id FROM attributes WHERE 1 $extra"); // expect: sqli

$seen = implode(',', array_map('intval', explode(',', $_COOKIE['seen'] ?? '0')));
mysqli_query(db(), "SELECT id FROM ads WHERE id IN ($seen)");
printf('<p>%d adverts</p>', mysqli_num_rows($hits));
