<?php
function quoted(string $value): string
{
    return "'" . strtolower($value) . "'";
}

function sailings_from(string $port): string
{
    return 'SELECT leaves FROM sailings WHERE port = ' . quoted($port);
}

$timetable = new PDO('sqlite:ferries.db');
$asked = sailings_from($_GET['port']);
$usual = sailings_from('Oban');
$timetable->query($usual);
$timetable->query($asked); // expect: sqli
$timetable->query('SELECT name FROM ships WHERE port = ' . quoted('Mallaig'));
