<?php
$root = realpath(__DIR__ . '/manuals');
header('Content-Type: application/pdf');

if (isset($_GET['manual'])) {
    $path = realpath($root . '/' . $_GET['manual']);
    if ($path === false || !str_starts_with($path, $root . DIRECTORY_SEPARATOR)) {
        http_response_code(404);
        exit;
    }
    readfile($path);
} else {
    $path = $root . '/' . $_GET['leaflet'];
    if (!str_starts_with($path, $root . DIRECTORY_SEPARATOR)) {
        http_response_code(404);
        exit;
    }
    readfile($path); // expect: path-traversal
}
