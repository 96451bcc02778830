<?php
if (isset($_COOKIE['theme'])) {
    define('THEME', $_COOKIE['theme']);
} else {
    define('THEME', 'light');
}
define('LAYOUT', 'wide');

function styles(): void
{
    echo '<link rel="stylesheet" href="/css/' . THEME . '.css">'; // expect: xss
    echo '<link rel="stylesheet" href="/css/' . LAYOUT . '.css">';
}
styles();
