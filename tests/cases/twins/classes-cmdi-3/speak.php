<?php
$phrase = $_REQUEST['phrase'];
$quoted = escapeshellarg($phrase);
$pace = abs((int) $_REQUEST['pace']);

$first = `espeak -q -- $quoted`;
$second = `espeak -q -- $phrase`; // expect: cmdi
$pipe = popen("espeak -q -s $pace hello", 'r');
$other = popen("espeak -q -v '{$_REQUEST['voice']}' hello", 'r'); // expect: cmdi
$job = proc_open(['espeak', '-q', '--', $phrase], [], $pipes);
$shellJob = proc_open("espeak -q -- $phrase", [], $morePipes); // expect: cmdi
