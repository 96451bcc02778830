<?php
function sql_text($link, $value)
{
    if (get_magic_quotes_gpc()) {
        $value = stripslashes($value);
    }
    return "'" . mysqli_real_escape_string($link, $value) . "'";
}

function sql_text_unless_long($link, $value)
{
    if (strlen($value) < 100) {
        $value = mysqli_real_escape_string($link, $value);
    }
    return "'" . $value . "'";
}

function sql_word($value)
{
    return preg_replace('/[^a-z_]/i', '', $value);
}

$link = mysqli_connect();
mysqli_query($link, 'SELECT * FROM users WHERE name = ' . sql_text($link, $_POST['name']));
mysqli_query($link, 'SELECT * FROM users WHERE name = ' . sql_text_unless_long($link, $_POST['name'])); // expect: sqli
mysqli_query($link, 'SELECT * FROM users ORDER BY ' . sql_word($_POST['order']));
