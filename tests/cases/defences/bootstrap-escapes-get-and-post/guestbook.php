<?php
require_once __DIR__ . '/common.php';

echo '<h1>Guestbook: ' . $_GET['topic'] . '</h1>';
echo '<p>Signed by ' . $_POST['author'] . '</p>';
echo '<p>From ' . $_REQUEST['town'] . '</p>'; // expect: xss
echo '<p>Welcome back, ' . $_COOKIE['visitor'] . '</p>'; // expect: xss
