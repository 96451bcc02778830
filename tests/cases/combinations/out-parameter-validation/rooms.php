<?php
function read_floor(array $input, &$floor): bool
{
    $floor = $input['floor'] ?? '0';
    return settype($floor, 'integer');
}

function read_wing(array $input, &$wing): bool
{
    $wing = $input['wing'] ?? 'east';
    return settype($wing, 'string');
}

$db = mysqli_connect('localhost', 'hotel', '', 'hotel');
if (read_floor($_GET, $floor) && read_wing($_GET, $wing)) {
    $db->real_query("UPDATE rooms SET cleaned = 1 WHERE floor = $floor");
    $db->real_query("UPDATE rooms SET cleaned = 1 WHERE wing = '$wing'"); // expect: sqli
}
