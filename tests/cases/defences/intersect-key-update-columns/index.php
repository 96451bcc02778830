<?php
$pdo = new PDO('mysql:dbname=crm', 'crm', '');

$editable = array_intersect_key($_POST, array_flip(['name', 'phone', 'city']));
$set = [];
foreach (array_keys($editable) as $column) {
    $set[] = "$column = ?";
}
$pdo->prepare('UPDATE contacts SET ' . implode(', ', $set) . ' WHERE id = 1')->execute(array_values($editable));

$rest = array_diff_key($_POST, array_flip(['id', 'is_admin']));
$assign = [];
foreach (array_keys($rest) as $column) {
    $assign[] = "$column = ?";
}
$pdo->prepare('UPDATE drafts SET ' . implode(', ', $assign) . ' WHERE id = 1')->execute(array_values($rest)); // expect: sqli
