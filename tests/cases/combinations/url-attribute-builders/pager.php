<?php
function anchor(string $url, string $text): string
{
    return sprintf('<a href="%s">%s</a>', htmlspecialchars($url), htmlspecialchars($text));
}

$search = $_GET['search'] ?? '';
$site = $_GET['site'] ?? '';

$next = '/results.php';
$next .= '?' . http_build_query(['search' => $search, 'page' => 2]);

echo anchor($next, 'Next page');
echo anchor('https://archive.example/view?site=' . $site, $site);
echo anchor(trim($site), 'Visit the site'); // expect: xss
