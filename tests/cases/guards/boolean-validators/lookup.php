<?php
function is_code($text)
{
    return strlen($text) === 6 && ctype_xdigit($text);
}

function is_colour($text)
{
    if (!in_array($text, ['red', 'blue'], true)) {
        return false;
    }
    return true;
}

function is_short($text)
{
    return strlen($text) < 200;
}

$code = $_GET['code'];
if (is_code($code)) {
    echo "<p>$code</p>";
} elseif (is_colour($code)) {
    echo "<p>$code</p>";
} elseif (is_short($code)) {
    echo "<p>$code</p>"; // expect: xss
}

$valid = is_numeric($code);
if ($valid) {
    echo "<p>$code</p>";
}
