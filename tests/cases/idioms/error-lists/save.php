<?php
$errors = [];
$id = $_POST['id'];
$code = $_POST['code'];
$ok = true;

if (!is_numeric($id)) {
    $errors[] = 'The id must be a number';
}
if (!preg_match('/^[A-Z]{3}$/', $code)) {
    $ok = false;
}
if (empty($errors)) {
    mysql_query("DELETE FROM parts WHERE id = $id");
}
if ($ok) {
    mysql_query("DELETE FROM parts WHERE code = '$code'");
}
if (count($errors) > 0) {
    mysql_query("INSERT INTO refusals VALUES ('$id')"); // expect: sqli
}
