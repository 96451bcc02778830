<?php
$next = $_GET['next'] ?? '/';

if (isset($_POST['login'])) {
    if (!preg_match('#^/[a-z0-9]+(/[a-z0-9]+)*$#D', $next)) {
        $next = '/';
    }
    header("Location: $next");
    exit;
}
if (substr($next, 0, 1) !== '/') {
    $next = '/';
}
header("Location: $next"); // expect: open-redirect
