<?php
require __DIR__ . '/lib/store.php';

$name = $_GET['name'];
echo '<h1>' . $name; // expect: xss
echo '<p>' . htmlspecialchars($name);
// cocoa-ignore: xss -- shown to staff only
echo $_COOKIE['theme'];
