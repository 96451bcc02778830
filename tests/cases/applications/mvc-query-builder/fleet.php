<?php
require 'Select.php';
$pdo = new PDO('mysql:dbname=fleet');

$vans = Select::from('vans')->where('depot', $_GET['depot'])->orderBy('plate');
$pdo->prepare($vans->sql())->execute($vans->bindings());

$drivers = Select::from('drivers')->where('depot', $_GET['depot'])->orderBy($_GET['sort']);
$pdo->prepare($drivers->sql())->execute($drivers->bindings()); // expect: sqli

$trips = Select::from('trips')->whereSql("day >= '" . $_GET['since'] . "'");
$pdo->query($trips->sql()); // expect: sqli

$fuel = Select::from('fuel')->whereSql("day >= '" . date('Y-m-d', strtotime($_GET['since'])) . "'");
$pdo->query($fuel->sql());
