<?php
$db = new SQLite3('stock.db');
$item = $_POST['item'];
$shelf = $_POST['shelf'];
$error = '';
$warning = '';

if (!is_numeric($item)) $error .= 'Bad item number.<br>';
if (!is_numeric($shelf)) $warning .= 'Unusual shelf number.<br>';

if ($error != '') {
    die($error);
}
echo $warning;
$db->exec("UPDATE items SET counted = 1 WHERE id = $item");
$db->exec("UPDATE shelves SET counted = 1 WHERE id = $shelf"); // expect: sqli
