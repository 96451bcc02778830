<?php
session_start();
$db = new PDO('sqlite:shop.db');
$delivery = $_SESSION['delivery'];

$db->query("SELECT price FROM rates WHERE town = '{$delivery['town']}'"); // expect: sqli
$db->query("SELECT price FROM surcharges WHERE floor = {$delivery['floor']}");
echo '<p>' . $_SESSION['gift_note'] . '</p>';
