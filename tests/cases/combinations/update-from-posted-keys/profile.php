<?php
$pdo = new PDO('mysql:host=localhost;dbname=club');
$posted = $_POST['profile'] ?? [];

$sets = [];
$values = [];
foreach ($posted as $column => $value) {
    $sets[] = "$column = ?";
    $values[] = $value;
}
$pdo->prepare('UPDATE drafts SET ' . implode(', ', $sets) . ' WHERE id = 1')->execute($values); // expect: sqli

$sets = [];
$values = [];
foreach ($posted as $column => $value) {
    if (!in_array($column, ['nickname', 'motto'], true)) {
        continue;
    }
    $sets[] = "$column = ?";
    $values[] = $value;
}
$pdo->prepare('UPDATE members SET ' . implode(', ', $sets) . ' WHERE id = 1')->execute($values);
