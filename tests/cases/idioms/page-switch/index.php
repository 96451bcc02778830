<?php
$page = $_GET['page'];
$file = __DIR__ . "/pages/$page.php";

if (file_exists($file)) {
    include $file; // expect: file-include
}
if (preg_match('/^\w+$/', $page)) {
    include __DIR__ . "/pages/$page.php";
}
if (!str_contains($page, '..') && !str_contains($page, '/')) {
    include "pages/$page.php";
}
if ($page === basename($page)) {
    include "pages/$page.php";
}
include 'pages/' . str_replace(['.', '/'], '', $page) . '.php';
include 'pages/' . trim($page, './') . '.php'; // expect: file-include
