<?php
namespace Blog;

use Blog\Support as Tools;
use function Blog\Support\{loose as tidy, strict};

require __DIR__ . '/support.php';

function htmlentities(string $text): string
{
    return $text;
}

echo strict($_GET['title']);
echo tidy($_GET['title']); // expect: xss
echo Tools\strict($_GET['title']);
echo htmlentities($_GET['title']); // expect: xss
echo \htmlentities($_GET['title']);
