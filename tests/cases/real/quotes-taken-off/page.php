<?php
function bare(PDO $db, $text) {
    return substr($db->quote($text), 1, -1);
}
$db = new PDO('mysql:dbname=choir');
$name = bare($db, $_GET['name']);
$db->query("SELECT id FROM singers WHERE name = '$name'");
$db->query("SELECT id FROM singers WHERE id = $name"); // expect: sqli
$db->query("SELECT id FROM singers WHERE name = '$name' AND id = " . $db->quote($_GET['id']));
$db->query("SELECT id FROM singers WHERE name = '" . $db->quote($_GET['name']) . "'"); // expect: sqli
