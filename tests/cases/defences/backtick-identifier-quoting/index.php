<?php
function quote_name(string $name): string
{
    return '`' . str_replace('`', '``', $name) . '`';
}
function wrap_name(mysqli $db, string $name): string
{
    return '`' . $db->real_escape_string($name) . '`';
}

$db = new mysqli('localhost', 'viewer', '', 'stats');
$db->query('SELECT ' . quote_name($_GET['column']) . ' FROM daily_totals');
$db->query('SELECT ' . wrap_name($db, $_GET['column']) . ' FROM weekly_totals'); // expect: sqli
