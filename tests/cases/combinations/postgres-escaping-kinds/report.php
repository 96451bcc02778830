<?php
$pg = pg_connect('dbname=fleet');
$driver = $_GET['driver'] ?? '';
$order = $_GET['order'] ?? 'started';

$select = 'SELECT started, km FROM trips';
$where = ' WHERE driver = ' . pg_escape_literal($pg, $driver);

$sql = $select . $where;
$sql .= ' ORDER BY ' . pg_escape_identifier($pg, $order);
pg_query($pg, $sql);

$sql = $select . $where;
$sql .= ' ORDER BY ' . pg_escape_string($pg, $order);
pg_query($pg, $sql); // expect: sqli

pg_query_params($pg, $select . ' WHERE driver = $1', [$driver]);
pg_query_params($pg, $select . ' WHERE driver = $1 ORDER BY ' . $order, [$driver]); // expect: sqli
