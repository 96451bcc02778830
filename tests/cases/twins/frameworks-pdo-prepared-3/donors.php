<?php
function blood_bank(): PDO
{
    static $handle;
    return $handle ??= new PDO('sqlite:donors.db');
}

$group = $_GET['group'];
$order = $_GET['order'];

blood_bank()->prepare("SELECT id FROM donors WHERE blood = :g ORDER BY $order")->execute([':g' => $group]); // expect: sqli

$recent = blood_bank()->prepare('SELECT id FROM donors WHERE blood = :g AND town = :t');
$recent->bindValue(':g', $group);
$recent->bindParam(':t', $order, PDO::PARAM_STR);
$recent->execute();

$ids = array_values((array) $_GET['ids']);
$marks = implode(',', array_fill(0, count($ids), '?'));
blood_bank()->prepare("SELECT id FROM donors WHERE id IN ($marks)")->execute($ids);
