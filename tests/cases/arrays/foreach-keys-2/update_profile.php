<?php
$db = new PDO('mysql:dbname=club');

$assignments = [];
foreach ($_POST['profile'] as $column => $value) {
    $assignments[] = "$column = " . $db->quote($value);
}
$db->exec('UPDATE members SET ' . implode(', ', $assignments)); // expect: sqli

$fixed = [];
foreach (['phone' => $_POST['phone'], 'town' => $_POST['town']] as $column => $value) {
    $fixed[] = "$column = " . $db->quote($value);
}
$db->exec('UPDATE members SET ' . implode(', ', $fixed));

$db->query('SELECT ' . implode(', ', array_keys($_GET)) . ' FROM members'); // expect: sqli
