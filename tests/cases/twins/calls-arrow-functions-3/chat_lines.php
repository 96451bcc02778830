<?php
$speaker = fn(string $who) => fn(string $line) => "<p><b>$who</b> $line</p>";
$host = $speaker('Host');
$caller = $speaker($_GET['nick']);

$topic = 'General';
$banner = fn() => "<h2>$topic</h2>";
$topic = $_GET['topic'];
$liveBanner = fn() => "<h2>$topic</h2>";

echo $caller('has joined'); // expect: xss
echo $host('says hello');
echo $banner();
echo $liveBanner(); // expect: xss
