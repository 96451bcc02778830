<?php
$pdo = new PDO('sqlite:mail.db');
$ids = array_values((array) $_POST['ids']);
if (!$ids) {
    exit;
}
$marks = str_repeat('?,', count($ids) - 1) . '?';
$pdo->prepare("UPDATE messages SET seen = 1 WHERE id IN ($marks)")->execute($ids);

$marks = implode(',', array_fill(0, count($ids), '?'));
$pdo->prepare("DELETE FROM reminders WHERE message IN ($marks)")->execute($ids);

$marks = implode(',', array_map(fn($id) => ":id$id", $ids));
$pdo->prepare("DELETE FROM labels WHERE message IN ($marks)"); // expect: sqli
