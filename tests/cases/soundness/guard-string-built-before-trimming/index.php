<?php
$host = $_GET['host'] ?? '';
$command = "ping -c 1 $host";
$host = strtok($host, ' ');
if (!preg_match('/^[a-z0-9][a-z0-9.]*$/D', $host)) {
    http_response_code(400);
    exit;
}
exec($command); // expect: cmdi
exec("ping -c 1 $host");
