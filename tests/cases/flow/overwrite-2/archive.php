<?php
$year = $_GET['year'];
$tag = 'all';
$sql = "SELECT * FROM posts WHERE year = $year";

$year = date('Y');
mysql_query("SELECT * FROM posts WHERE year = $year AND tag = '$tag'");
mysql_query($sql); // expect: sqli

$tag = $_GET['tag'];
$row = ['tag' => $tag];
unset($tag);
$tag ??= 'news';
mysql_query("SELECT * FROM posts WHERE tag = '$tag'");
$row['tag'] = 'events';
mysql_query("SELECT * FROM posts WHERE tag = '{$row['tag']}'");
