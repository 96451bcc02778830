<?php
function param(string $name): string
{
    return SQLite3::escapeString($_GET[$name] ?? '');
}

function readable(string $value): string
{
    return rawurldecode(str_replace('+', ' ', $value));
}

$db = new SQLite3('photos.db');
$db->query("SELECT id FROM photos WHERE tag = '" . param('tag') . "'");
$db->query("SELECT id FROM photos WHERE tag = '" . readable(param('tag')) . "'"); // expect: sqli
$db->query("SELECT id FROM photos WHERE tag = '" . SQLite3::escapeString(readable($_GET['tag'])) . "'");
