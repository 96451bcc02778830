<?php
$languages = ['en' => 'English', 'nl' => 'Nederlands', 'pt' => 'Português'];
$skins = ['light' => 'Light', 'dark' => 'Dark'];

$language = $_COOKIE['language'] ?? 'en';
if (!isset($languages[$language])) {
    $language = 'en';
}
require __DIR__ . "/lang/$language.php";

$skin = $_COOKIE['skin'] ?? 'light';
if (!isset($skins[$skin])) {
    error_log('Unknown skin requested');
}
require __DIR__ . "/skins/$skin.php"; // expect: file-include
