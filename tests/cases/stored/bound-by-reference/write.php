<?php
$db = new mysqli();
$insert = $db->prepare('INSERT INTO trips (place, nights, note) VALUES (?, ?, ?)');
$insert->bind_param('sis', $place, $nights, $note);
$place = $_POST['place'];
$nights = (int) $_POST['nights'];
$note = strip_tags(htmlspecialchars($_POST['note']));
$insert->execute();

$pdo = new PDO('mysql:');
$update = $pdo->prepare('UPDATE guides SET motto = :motto, badge = :badge WHERE name = :name');
$update->bindParam(':motto', $motto);
$update->bindValue('badge', 'new');
$update->bindValue(':name', $_POST['name']);
$motto = $_POST['motto'];
$update->execute();
