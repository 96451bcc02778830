<?php
$needle = escapeshellarg($_GET['needle'] ?? '');

$plain = 'grep -c -F -e ';
$plain .= $needle;
$plain .= ' /var/log/app.log';
$first = popen($plain, 'r');

$wrapped = 'grep -c -F -e "';
$wrapped .= $needle;
$wrapped .= '" /var/log/app.log';
$second = popen($wrapped, 'r'); // expect: cmdi

pclose($first);
pclose($second);
