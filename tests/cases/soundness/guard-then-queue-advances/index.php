<?php
$segments = explode('/', $_GET['route'] ?? '');
if (!ctype_alpha($segments[0])) {
    http_response_code(404);
    exit;
}
echo '<h1>' . $segments[0] . '</h1>';
array_shift($segments);
if ($segments) {
    echo '<h2>' . $segments[0] . '</h2>'; // expect: xss
}
