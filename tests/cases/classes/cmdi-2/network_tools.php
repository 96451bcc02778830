<?php
$host = trim($_REQUEST['host']);

system("ping -c 3 $host"); // expect: cmdi
$route = `traceroute {$host}`; // expect: cmdi
passthru('whois ' . escapeshellarg($host));
$process = proc_open(['dig', '+short', '--', $host], [1 => ['pipe', 'w']], $pipes);
$reader = popen('nslookup "' . $host . '"', 'r'); // expect: cmdi

if (filter_var($host, FILTER_VALIDATE_IP)) {
    system("ping -c 3 $host");
}
