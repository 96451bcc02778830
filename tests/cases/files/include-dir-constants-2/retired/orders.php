<?php
function orders_since($year)
{
    return mysql_query("SELECT * FROM orders WHERE year >= $year");
}
