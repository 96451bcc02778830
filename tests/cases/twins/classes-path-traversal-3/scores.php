<?php
const SHELF = '/var/orchestra/scores';
$piece = $_GET['piece'];

$handle = fopen(SHELF . "/$piece.pdf", 'rb'); // expect: path-traversal
$checked = fopen(SHELF . '/' . pathinfo($piece, PATHINFO_BASENAME) . '.pdf', 'rb');
file_put_contents(SHELF . '/requests.txt', $piece, FILE_APPEND);
file_put_contents(SHELF . "/$piece.seen", 'yes'); // expect: path-traversal
copy(SHELF . '/blank.pdf', SHELF . '/' . md5($piece) . '.pdf');
copy(SHELF . '/blank.pdf', SHELF . '/' . strtolower($piece) . '.pdf'); // expect: path-traversal
