<?php
require 'connect.php';

function list_loans()
{
    global $db, $reader;
    return $db->query("SELECT * FROM loans WHERE reader = '$reader'"); // expect: sqli
}

$reader = $_GET['reader'];
list_loans();
