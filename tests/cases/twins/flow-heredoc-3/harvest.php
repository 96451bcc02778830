<?php
$farm = new PDO('sqlite:farm.db');
$filter = new stdClass();
$filter->crop = $_GET['crop'];
$season = (int) $_GET['season'];

$bySeason = <<<"SQL"
  SELECT tonnes FROM harvests
  WHERE season = $season
  SQL;
$literal = <<<'SQL'
  SELECT tonnes FROM harvests
  WHERE crop = '$filter->crop'
  SQL;
$byCrop = <<<SQL
  SELECT tonnes FROM harvests
  WHERE season = $season AND crop = '$filter->crop'
  SQL;

$farm->query($byCrop); // expect: sqli
$farm->query($literal);
$farm->query($bySeason);
