<?php
$first = $second = $third = 'none';
$status = 'starting';
$attempt = 0;

do {
    echo "<li>Oldest: $third</li>"; // expect: xss
    echo "<li>Status: $status</li>";
    $third = $second;
    $second = $first;
    $first = $_GET['mirror'][$attempt];
    $status = $first;
    if ($attempt % 2) {
        $status = 'odd';
        continue;
    }
    $status = 'even';
} while (++$attempt < 5);
