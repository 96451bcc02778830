<?php
$settings = [
    'SITE_NAME' => 'Recipe box',
    'CURRENT_URL' => $_SERVER['REQUEST_URI'],
    'SEARCH_TERM' => $_GET['q'] ?? '',
];
foreach ($settings as $name => $value) {
    define($name, $value);
}
echo '<h1>' . SITE_NAME . '</h1>';
echo '<h2>' . SEARCH_TERM . '</h2>'; // expect: xss
