<?php
require __DIR__ . '/lib/bootstrap.php';

session_destroy();

$shelf = parameter('shelf');
if (in_array($shelf, ['fiction', 'history', 'science'], true)) {
    header('Location: ' . $shelf . '.html');
    exit;
}
header('Location: ' . parameter('next', 'search.php')); // expect: open-redirect
