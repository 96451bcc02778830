<?php
define('P_INT', 1);
define('P_WORD', 2);
define('P_TEXT', 3);

function param($name, $type = P_INT)
{
    $value = isset($_REQUEST[$name]) ? $_REQUEST[$name] : '';
    switch ($type) {
        case P_INT:
            return (int) $value;
        case P_WORD:
            return preg_replace('/\W/', '', $value);
        default:
            return trim($value);
    }
}

$db = new PDO('sqlite:courses.db');
$db->query('SELECT * FROM courses WHERE id = ' . param('id'));
$db->query("SELECT * FROM courses WHERE code = '" . param('code', P_WORD) . "'");
$db->query("SELECT * FROM courses WHERE title = '" . param('title', P_TEXT) . "'"); // expect: sqli
