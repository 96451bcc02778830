<?php
const STORE = '/srv/documents';

function param($key) {
    return trim((string) ($_GET[$key] ?? ''));
}

function attachment_headers($type) {
    header('Content-Type: ' . $type);
    header('Content-Disposition: attachment');
    header('X-Content-Type-Options: nosniff');
}

function inside_store($relative) {
    $real = realpath(STORE . '/' . $relative);
    if ($real === false || !str_starts_with($real, STORE . '/')) {
        http_response_code(404);
        exit;
    }
    return $real;
}
