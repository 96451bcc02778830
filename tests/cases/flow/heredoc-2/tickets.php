<?php
$pdo = new PDO('pgsql:dbname=desk');
$filter = new stdClass();
$filter->owner = $_GET['owner'];
$filter->limit = (int) $_GET['limit'];

$recent = <<<SQL
    SELECT id FROM tickets
    ORDER BY opened DESC
    LIMIT $filter->limit
    SQL;
$owned = <<<"SQL"
    SELECT id FROM tickets
    WHERE owner = '$filter->owner'
    SQL;
$byKey = <<<SQL
    SELECT id FROM tickets WHERE queue = '$_GET[queue]' AND price = '\$_GET[price]'
    SQL;

$pdo->query($recent);
$pdo->query($owned); // expect: sqli
$pdo->query($byKey); // expect: sqli
