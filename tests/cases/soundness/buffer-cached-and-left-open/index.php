<?php
ob_start();
echo '<h1>Results for ' . $_GET['x'] . '</h1>'; // expect: xss
// PHP sends the open buffer when the script ends.
$page = ob_get_contents();
error_log('Page size: ' . strlen($page));
