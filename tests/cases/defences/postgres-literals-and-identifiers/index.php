<?php
$pg = pg_connect('dbname=surveys');
$column = pg_escape_identifier($pg, $_GET['question']);
$answer = pg_escape_literal($pg, $_GET['answer']);
$region = pg_escape_string($pg, $_GET['region']);
$wave = pg_escape_string($pg, $_GET['wave']);

pg_query($pg, "SELECT COUNT(*) FROM replies WHERE $column = $answer");
pg_query($pg, "SELECT COUNT(*) FROM replies WHERE region = '$region'");
pg_query($pg, "SELECT COUNT(*) FROM replies WHERE wave = $wave"); // expect: sqli
pg_query_params($pg, 'SELECT COUNT(*) FROM replies WHERE wave = $1', [$_GET['wave']]);
pg_close($pg);
