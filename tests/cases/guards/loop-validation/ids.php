<?php
$ids = explode(',', $_GET['ids']);
foreach ($ids as $id) {
    if (!ctype_digit($id)) {
        exit('Bad id');
    }
}
mysql_query('DELETE FROM a WHERE id IN (' . implode(',', $ids) . ')');

$kept = [];
foreach ($_GET['names'] as $name) {
    if (ctype_alpha($name)) {
        $kept[] = $name;
    }
}
mysql_query('SELECT ' . implode(',', $kept) . ' FROM a');
mysql_query('SELECT ' . implode(',', $_GET['names']) . ' FROM a'); // expect: sqli

$sort = 'id';
foreach (['name', 'date'] as $allowed) {
    if ($_GET['sort'] === $allowed) {
        $sort = $_GET['sort'];
    }
}
mysql_query("SELECT * FROM a ORDER BY $sort");
