<?php
$settings = array(
    'ping' => '/bin/ping',
    'traceroute' => '/usr/bin/traceroute',
);
