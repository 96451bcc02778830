<?php
$catalogue = simplexml_load_file(__DIR__ . '/catalogue.xml');

$isbn = preg_replace('/[^0-9X]/', '', $_GET['isbn']);
$byIsbn = $catalogue->xpath("//book[@isbn='$isbn']");

$year = (int) $_GET['year'];
$byYear = $catalogue->xpath("//book[year=$year]");

$author = strip_tags(trim($_GET['author']));
$byAuthor = $catalogue->xpath("//book[author='$author']"); // expect: xpathi
echo count($byIsbn) + count($byYear) + count($byAuthor);
