<?php
foreach (file(__DIR__ . '/data/visits.log') as $line) echo $line; // expect: xss
foreach (file(__DIR__ . '/old/visits.log') as $line) echo $line;
$log = fopen('data/visits.log', 'r');
echo fgets($log); // expect: xss
readfile('pages/about.html'); // expect: xss
readfile('themes/about.html');
foreach (scandir('albums') as $album) echo $album; // expect: xss
foreach (scandir('themes') as $theme) echo $theme;
