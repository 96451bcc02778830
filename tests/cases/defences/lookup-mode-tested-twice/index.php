<?php
$db = new mysqli('localhost', 'staff', '', 'staff');
$mode = $_GET['mode'];
$key = $_GET['key'];

if ($mode === 'number' && !ctype_digit($key)) {
    exit('Staff numbers have digits only.');
}
$db->query('UPDATE counters SET lookups = lookups + 1');

if ($mode === 'number') {
    $db->query("SELECT * FROM staff WHERE number = $key");
} elseif ($mode === 'room') {
    $db->query("SELECT * FROM staff WHERE room = $key"); // expect: sqli
}
