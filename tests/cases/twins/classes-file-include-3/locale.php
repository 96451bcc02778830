<?php
function language_file(string $code): string
{
    return dirname(__FILE__) . "/lang/$code.php";
}

$wanted = $_COOKIE['lang'] ?? 'en';
$supported = match ($wanted) {
    'cy', 'cy-GB' => 'cy',
    default => 'en',
};

$words = require language_file($wanted); // expect: file-include
$fallback = require language_file($supported);
require_once __DIR__ . '/lang/' . ($wanted === 'cy' ? 'cy' : 'en') . '.php';
