<?php
$widths = ['a3' => 297, 'a4' => 210, 'a5' => 148];
$cover = $_GET['cover'];
$inner = $_GET['inner'];

if (!array_key_exists($cover, $widths)) {
    die('Unknown cover size');
}
exec("lp -o media=$cover /srv/cover.pdf");
exec("lp -o media=$inner /srv/inner.pdf"); // expect: cmdi

$known = isset($widths[$inner]) ? $inner : 'a4';
exec("lp -o media=$known /srv/inner.pdf");
exec('trimmer --width ' . ($widths[$inner] ?? 210));
exec('trimmer --width ' . ($widths[$inner] ?? $inner)); // expect: cmdi
