<?php
$id = mysql_real_escape_string($_GET['name']);
mysql_query("SELECT * FROM people WHERE name = '$id'") or die(mysql_error());

$town = $_GET['town'];
$found = mysql_query("SELECT * FROM people WHERE town = '$town'"); // expect: sqli
if (!$found) {
    die(mysql_error()); // expect: xss
}
