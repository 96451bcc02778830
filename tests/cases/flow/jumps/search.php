<?php
$found = 'nothing';
$seen = 'nothing';
foreach ($_GET['groups'] as $group) {
    foreach ($group as $word) {
        $found = $word;
        $seen = $word;
        if ($word === 'stop' || strlen($word) > 9) {
            $seen = 'long';
            break 2;
        }
        $found = $seen = 'short';
    }
}
echo $found; // expect: xss
echo $seen;

$text = $_GET['text'];
if (isset($_GET['raw'])) {
    goto show;
}
$text = htmlspecialchars($text);
echo $text;
show:
echo $text; // expect: xss
