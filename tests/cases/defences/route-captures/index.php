<?php
$route = $_GET['route'] ?? '';

if (preg_match('#^archive/(?<year>\d{4})/(?<slug>[a-z0-9-]+)$#', $route, $parts)) {
    echo '<h1>Archive for ' . $parts['year'] . '</h1>';
    echo '<h2>' . $parts['slug'] . '</h2>';
} elseif (preg_match('#^author/(\d+)/([^/]+)$#', $route, $found)) {
    echo '<h1>Author ' . $found[1] . '</h1>';
    echo '<h2>' . $found[2] . '</h2>'; // expect: xss
} else {
    http_response_code(404);
}
