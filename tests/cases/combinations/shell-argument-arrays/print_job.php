<?php
function command_line(array $words): string
{
    return implode(' ', array_map('escapeshellarg', $words));
}

$title = 'Job ' . ($_POST['title'] ?? '');
$words = ['lp', '-t', $title];
array_push($words, '/srv/spool/label.pdf');
$streams = [1 => ['pipe', 'w']];

proc_open(command_line($words), $streams, $pipes);
proc_open(implode(' ', $words), $streams, $pipes); // expect: cmdi
proc_open(['lp', '-t', $title, '/srv/spool/label.pdf'], $streams, $pipes);
$queued = `lp -t "$title" /srv/spool/label.pdf`; // expect: cmdi
