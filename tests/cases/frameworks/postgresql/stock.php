<?php
$connection = pg_connect('dbname=stock');
$part = $_GET['part'];

pg_query_params($connection, 'SELECT * FROM stock WHERE part = $1', [$part]);
pg_query_params('SELECT * FROM stock WHERE part = $1', [$part]);
pg_query_params($connection, "SELECT * FROM $part WHERE id = \$1", [1]); // expect: sqli
pg_query("SELECT * FROM stock WHERE part = '$part'"); // expect: sqli
pg_query($connection, 'SELECT * FROM ' . pg_escape_identifier($connection, $part));
pg_prepare($connection, 'by_part', 'SELECT * FROM stock WHERE part = $1');
pg_execute($connection, 'by_part', [$part]);
