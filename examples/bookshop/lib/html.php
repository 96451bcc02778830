<?php
function escaped(string $text): string
{
    return htmlspecialchars($text, ENT_QUOTES, 'UTF-8');
}

function heading(string $html): string
{
    return '<h1>' . $html . '</h1>';
}
