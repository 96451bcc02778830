<?php
$lastSearch = 'none';
$section = 'catalogue';

function footer(): void
{
    global $lastSearch, $section;
    echo "<footer>$section</footer>";
    echo "<footer>$lastSearch</footer>"; // expect: xss
}
register_shutdown_function('footer');

if (isset($_GET['q'])) {
    $lastSearch = $_GET['q'];
    exit;
}
