<?php
$connection = pg_connect('dbname=orders');
$status = pg_escape_string($connection, $_GET['status']);
$sort = addslashes($_GET['sort']);
$ids = implode(',', array_map('addslashes', $_GET['ids']));

pg_query($connection, "SELECT * FROM orders WHERE status LIKE '%$status%'");
pg_query($connection, "SELECT * FROM orders WHERE status = 'open' LIMIT $status"); // expect: sqli
pg_query($connection, "SELECT * FROM orders ORDER BY $sort"); // expect: sqli
pg_query($connection, "SELECT * FROM orders WHERE id IN ($ids)"); // expect: sqli
pg_query($connection, 'SELECT * FROM orders WHERE note = ' . pg_escape_literal($connection, $_GET['note']));
