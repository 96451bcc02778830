<?php
$db = new mysqli('localhost', 'race', '', 'race');
$db->set_charset('utf8mb4');

function runners(string $pasted): array
{
    $rows = [];
    foreach (preg_split('/\R/', $pasted, -1, PREG_SPLIT_NO_EMPTY) as $line) {
        $rows[] = str_getcsv($line, ';');
    }
    return $rows;
}

foreach (array_chunk(runners($_POST['results']), 50) as $batch) {
    foreach ($batch as $row) {
        $db->real_query(vsprintf("INSERT INTO result VALUES (%d, '%s')", $row)); // expect: sqli
        $db->real_query(vsprintf('INSERT INTO split VALUES (%d, %d)', $row));
        $db->execute_query('INSERT INTO result VALUES (?, ?)', $row);
    }
}

$club = $_POST['club'];
$db->multi_query("SELECT id FROM club WHERE sound = '" . metaphone($club) . "'");
$db->multi_query("SELECT id FROM club WHERE name = '" . ucwords(strtolower($club)) . "'"); // expect: sqli
$db->query('SELECT id FROM club WHERE checksum = ' . crc32($club));
$db->query("SELECT id FROM club WHERE name = '" . mb_convert_encoding($club, 'UTF-8', 'ISO-8859-1') . "'"); // expect: sqli
$columns = array_intersect(explode(',', $_POST['columns']), ['bib', 'name', 'time']);
$db->query('SELECT ' . implode(',', $columns) . ' FROM result');
$others = array_diff(explode(',', $_POST['columns']), ['password']);
$db->query('SELECT ' . implode(',', $others) . ' FROM result'); // expect: sqli
