<?php
namespace Blog\Support;

function strict(string $text): string
{
    return htmlentities($text);
}

function loose(string $text): string
{
    return trim($text);
}
