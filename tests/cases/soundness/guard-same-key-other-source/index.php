<?php
function input(string $key, string $from = 'get'): string
{
    $bag = $from === 'post' ? $_POST : $_GET;
    return trim($bag[$key] ?? '');
}

$db = mysqli_connect('localhost', 'app', '', 'app');
if (!ctype_digit(input('id'))) {
    exit('Bad id');
}
mysqli_query($db, 'SELECT * FROM notes WHERE id = ' . input('id'));
mysqli_query($db, 'DELETE FROM notes WHERE id = ' . input('id', 'post')); // expect: sqli
