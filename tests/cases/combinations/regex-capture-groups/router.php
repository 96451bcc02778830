<?php
$db = new SQLite3('recipes.db');
$route = $_GET['route'] ?? '';

if (preg_match('#^recipe/(?<id>\d+)/(?<title>.+)$#', $route, $parts)) {
    $db->exec('UPDATE recipes SET views = views + 1 WHERE id = ' . $parts['id']);
    $db->exec("INSERT INTO slugs (slug) VALUES ('" . $parts['title'] . "')"); // expect: sqli
    exit;
}

if (preg_match('#^archive/(\d{4})/([^/]+)#', $route, $found)) {
    [, $year, $topic] = $found;
    echo "<h1>Recipes of $year</h1>";
    echo "<h2>$topic</h2>"; // expect: xss
}
