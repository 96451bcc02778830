<?php
$race = new SQLite3('marathon.db');
$club = SQLite3::escapeString($_POST['club']);
$bibs = SQLite3::escapeString($_POST['bibs']);

$race->query("SELECT name FROM runners WHERE club = 'Harriers' AND bib IN ($bibs)"); // expect: sqli
$race->query("SELECT name FROM runners WHERE club = 'Harriers' AND bib IN ('$bibs')");
$race->query("SELECT name FROM runners WHERE club LIKE '%" . $club . "%'");
$race->query("SELECT name FROM runners WHERE club = '$club' ORDER BY " . $bibs); // expect: sqli
