<?php
function opening(string $column): string
{
    return " AND $column = '";
}

$link = mysqli_connect();
$town = mysqli_real_escape_string($link, $_GET['town']);
$rooms = mysqli_real_escape_string($link, $_GET['rooms']);

$quoted = 'SELECT * FROM flats WHERE free = 1';
if ($town !== '') {
    $quoted .= " AND town = '" . $town;
    $quoted .= "'";
}
mysqli_query($link, $quoted);

$parts = ["kind = 'flat'"];
$parts[] = "town = '$town'";
mysqli_query($link, 'SELECT * FROM flats WHERE ' . implode(' AND ', $parts));
$parts[] = "rooms >= $rooms";
mysqli_query($link, 'SELECT * FROM flats WHERE ' . implode(' AND ', $parts)); // expect: sqli

mysqli_query($link, 'SELECT * FROM flats WHERE free = 1' . opening('town') . $town . "'");
