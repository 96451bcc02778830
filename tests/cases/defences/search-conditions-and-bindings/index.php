<?php
$pdo = new PDO('mysql:dbname=cars', 'cars', '');
$where = ['sold = 0'];
$values = [];
foreach (['make', 'fuel', 'gearbox'] as $field) {
    if (!empty($_GET[$field])) {
        $where[] = "$field = :$field";
        $values[$field] = $_GET[$field];
    }
}
$sql = 'SELECT * FROM cars WHERE ' . implode(' AND ', $where);
$direction = strtoupper($_GET['direction'] ?? '') === 'DESC' ? 'DESC' : 'ASC';

$pdo->prepare("$sql ORDER BY price $direction")->execute($values);
$pdo->prepare("$sql ORDER BY mileage " . strtoupper($_GET['direction']))->execute($values); // expect: sqli
