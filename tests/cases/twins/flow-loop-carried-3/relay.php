<?php
$waiting = $running = $finished = 'nobody';
$leg = 0;

do {
    $marshal = 'on duty';
    print "<p>Finished: $finished</p>"; // expect: xss
    print "<p>Marshal: $marshal</p>";
    $finished = $running;
    $running = $waiting;
    $waiting = $_GET['runners'][$leg] ?? 'nobody';
    $marshal = $waiting;
} while (++$leg < 6);
