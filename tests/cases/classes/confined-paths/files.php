<?php
$base = '/srv/files';

$path = realpath($base . '/' . $_GET['a']);
if ($path && substr($path, 0, strlen($base) + 1) === $base . '/') {
    readfile($path);
}
$path = realpath("$base/{$_GET['b']}");
if (strncmp($path, "$base/", strlen("$base/")) === 0) {
    readfile($path);
}
$path = realpath("$base/{$_GET['c']}");
if (dirname($path) === $base) {
    readfile($path);
}
$path = "$base/{$_GET['d']}";
if (str_starts_with($path, "$base/")) {
    readfile($path); // expect: path-traversal
}
readfile(realpath("$base/{$_GET['e']}")); // expect: path-traversal
readfile("$base/" . urldecode(basename($_GET['f']))); // expect: path-traversal
readfile("$base/" . basename(urldecode($_GET['g'])));
