<?php
function picture(string $width, string $caption): string
{
    return "<img src=\"/cat.png\" width=$width alt=\"$caption\">";
}

$width = htmlentities($_GET['width'], ENT_QUOTES);
$caption = htmlentities($_GET['caption'], ENT_QUOTES);

echo picture('200', $caption);
echo picture($width, 'A cat'); // expect: xss
echo picture((string) (int) $_GET['width'], 'A cat');
echo "<div class=\"frame\" $caption>A cat</div>"; // expect: xss
echo '<div id=' . urlencode($_GET['id']) . '>A cat</div>';
