<?php
function condition($column, $value)
{
    return quoted_name($column) . " = '" . $value . "'";
}

function quoted_name($name)
{
    return '`' . $name . '`';
}

function select_where($condition)
{
    return 'SELECT * FROM parts WHERE ' . $condition;
}

$link = mysqli_connect();
mysqli_query($link, select_where(condition('maker', $_GET['maker']))); // expect: sqli
mysqli_query($link, select_where(condition('maker', 'Acme')));
mysqli_query($link, select_where(condition($_GET['column'], 'Acme'))); // expect: sqli
mysqli_query($link, select_where(condition('maker', addslashes($_GET['maker']))));
