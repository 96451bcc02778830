<?php
$link = mysqli_connect('localhost', 'mail', '', 'mail');
mysqli_set_charset($link, 'utf8mb4');
$picked = (array) ($_POST['picked'] ?? []);
$escape = fn($value) => mysqli_real_escape_string($link, $value);

$numbers = implode(',', array_map(intval(...), $picked));
mysqli_query($link, "DELETE FROM inbox WHERE id IN ($numbers)");

$bare = implode(',', array_map($escape, $picked));
mysqli_query($link, "DELETE FROM outbox WHERE id IN ($bare)"); // expect: sqli

$quoted = "'" . implode("','", array_map($escape, $picked)) . "'";
mysqli_query($link, "DELETE FROM drafts WHERE id IN ($quoted)");

$marks = implode(',', array_fill(0, count($picked), '?'));
mysqli_execute_query($link, "DELETE FROM spam WHERE id IN ($marks)", array_values($picked));
