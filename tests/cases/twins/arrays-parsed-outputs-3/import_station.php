<?php
$sql = new SQLite3('weather.db');
parse_str('station=harbour&unit=c', $preset);
parse_str($_COOKIE['view'] ?? '', $saved);
$sql->query("SELECT temp FROM readings WHERE station = '{$saved['station']}'"); // expect: sqli
$sql->query("SELECT temp FROM readings WHERE station = '{$preset['station']}'");

$row = str_getcsv($_POST['row']);
$sample = str_getcsv('harbour,11.5');
$sql->exec("INSERT INTO stations (name) VALUES ('$sample[0]')");
$sql->exec("INSERT INTO stations (name) VALUES ('$row[0]')"); // expect: sqli

if (preg_match('/^note:(.+)$/', $_POST['line'], $found)) {
    $sql->exec("INSERT INTO notes (body) VALUES ('$found[1]')"); // expect: sqli
}
