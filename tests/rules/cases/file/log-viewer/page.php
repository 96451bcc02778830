<?php
$log = fopen('/var/log/visits.log', 'r');
while (($line = fgets($log)) !== false) {
    echo "<li>$line</li>"; // expect: xss
}
echo file('/var/log/visits.log')[0]; // expect: xss
echo filesize('/var/log/visits.log');
echo shell_exec('uptime');
