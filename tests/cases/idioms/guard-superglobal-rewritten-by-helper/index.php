<?php
function apply_posted_filters(): void
{
    foreach ($_POST as $name => $value) {
        $_GET[$name] = $value;
    }
}

if (!ctype_digit($_GET['year'] ?? '')) {
    exit('Choose a year');
}
echo '<h1>Report ' . $_GET['year'] . '</h1>';
apply_posted_filters();
echo '<h2>Report ' . $_GET['year'] . '</h2>'; // expect: xss
