<?php
$url = $_GET['url'];

$scheme = strtolower(parse_url($url, PHP_URL_SCHEME) ?? '');
if ($scheme === 'http' || $scheme === 'https') {
    echo '<a href="' . htmlspecialchars($url) . '">Visit</a>';
    echo '<a href="' . $url . '">Visit</a>'; // expect: xss
    get_headers($url); // expect: ssrf
}

$parts = parse_url($url);
if ($parts['host'] === 'images.example') {
    get_headers($url);
    echo $parts['path']; // expect: xss
}
if (ctype_alpha($parts['host']) || $parts['path'] === '/') {
    get_headers($url); // expect: ssrf
}
