<?php
$address = $_POST['address'] ?? '';
$count = $_POST['count'] ?? '3';

if (filter_var($address, FILTER_VALIDATE_IP) === false) {
    exit('Not an IP address.');
}
exec("ping -c 1 $address", $lines, $status);

if ($status === 0 && intval($count) <= 10) {
    exec("ping -c $count $address", $lines); // expect: cmdi
}
