<?php
$db = new SQLite3('notes.db');
$title = $_GET['title'];

$db->querySingle("SELECT body FROM notes WHERE title = '$title'"); // expect: sqli
$db->querySingle("SELECT body FROM notes WHERE title = '" . SQLite3::escapeString($title) . "'");
$db->query('SELECT body FROM notes WHERE title = "' . $db->escapeString($title) . '"'); // expect: sqli

$statement = $db->prepare('SELECT body FROM notes WHERE title = :title');
$statement->bindValue(':title', $title);
echo $statement->execute()->fetchArray()['body'];
