<?php
function current_settings(): array
{
    $settings = ['table' => 'orders', 'sort' => 'id', 0 => 'ASC'];
    $settings['sort'] = $_GET['sort'];
    $settings[1] = $_GET['direction'];
    return $settings;
}

$db = new mysqli();
$settings = current_settings();
$db->query("SELECT * FROM {$settings['table']} ORDER BY id {$settings[0]}");
$db->query("SELECT * FROM orders ORDER BY {$settings['sort']}"); // expect: sqli
$db->query("SELECT * FROM orders ORDER BY id {$settings['1']}"); // expect: sqli
$db->query('SELECT * FROM orders ORDER BY ' . $settings[$_GET['which']]); // expect: sqli
