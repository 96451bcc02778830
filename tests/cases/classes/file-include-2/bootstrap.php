<?php
function load_language(string $code): void
{
    require_once "lang/$code/messages.php"; // expect: file-include
}

$modules = ['news' => 'modules/news.php', 'shop' => 'modules/shop.php'];

load_language($_COOKIE['language'] ?? 'en');
require $modules[$_GET['module']] ?? 'modules/news.php';
include 'themes/' . basename($_GET['theme']) . '.php';
include_once 'skins/' . str_replace('../', '', $_GET['skin']); // expect: file-include
include 'help/' . (int) $_GET['topic'] . '.php';
