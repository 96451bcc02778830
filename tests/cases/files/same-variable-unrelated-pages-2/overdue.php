<?php
require 'connect.php';

function list_overdue()
{
    global $db, $reader;
    return $db->query("SELECT * FROM overdue WHERE reader = '$reader'");
}

$reader = 'librarian';
list_overdue();
