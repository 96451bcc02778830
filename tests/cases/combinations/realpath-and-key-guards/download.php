<?php
$root = '/srv/manuals/';
$editions = ['print' => 'Print edition', 'screen' => 'Screen edition'];
$edition = $_GET['edition'] ?? 'screen';
$manual = $_GET['manual'] ?? '';

if (array_key_exists($edition, $editions)) {
    $cover = fopen($root . $edition . '/cover.pdf', 'rb');
}

$resolved = realpath($root . $manual);
if ($resolved !== false && str_starts_with($resolved, $root)) {
    $inside = fopen($resolved, 'rb');
}

$joined = $root . $manual;
if (str_starts_with($joined, $root)) {
    $anywhere = fopen($joined, 'rb'); // expect: path-traversal
}
