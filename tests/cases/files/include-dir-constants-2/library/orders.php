<?php
function orders_for($customer)
{
    return mysql_query("SELECT * FROM orders WHERE customer = '$customer'"); // expect: sqli
}

function orders_since($year)
{
    return mysql_query('SELECT * FROM orders WHERE year >= ' . (int) $year);
}
