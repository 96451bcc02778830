<?php
require_once __DIR__ . '/Catalogue.php';
require_once __DIR__ . '/html.php';

session_start();

function open_catalogue(): Catalogue
{
    return new Catalogue(new PDO('sqlite:/var/lib/bookshop/catalogue.db'));
}

function parameter(string $name, string $default = ''): string
{
    return trim($_GET[$name] ?? $default);
}
