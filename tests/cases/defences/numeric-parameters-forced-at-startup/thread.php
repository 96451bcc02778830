<?php
include dirname(__FILE__) . '/init.php';

$forum = $db->query('SELECT * FROM forums WHERE id = ' . $_GET['forum']);
$posts = $db->query('SELECT * FROM posts WHERE thread = ' . $_GET['thread'] . ' LIMIT ' . $_GET['start'] . ', 20');
if (isset($_GET['quote'])) {
    $quoted = $db->query('SELECT body FROM posts WHERE id = ' . $_GET['quote']); // expect: sqli
}
