<?php
$page = isset($_GET['page']) && is_numeric($_GET['page']) ? $_GET['page'] : 1;
$size = empty($_GET['size']) || !ctype_digit($_GET['size']) ? 20 : $_GET['size'];
$sort = in_array($_GET['sort'] ?? '', ['name', 'date'], true) ? $_GET['sort'] : 'name';
$direction = strtoupper($_GET['direction']) === 'DESC' ? $_GET['direction'] : 'ASC';
$offset = max(0, $_GET['offset']);

$pdo = new PDO('sqlite:list.db');
$pdo->query("SELECT * FROM t ORDER BY $sort $direction LIMIT $page, $size");
$pdo->query("SELECT * FROM t LIMIT 10 OFFSET $offset"); // expect: sqli

echo '<a href="?' . http_build_query(['page' => $page + 1] + $_GET) . '">Next</a>';
echo '<a href="?' . $_SERVER['QUERY_STRING'] . '&amp;print=1">Print</a>'; // expect: xss
