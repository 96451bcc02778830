<?php
// This program is no plugin: the function is its own, and takes the value first.
function apply_filters($content, $type)
{
    return $type === 'plain' ? htmlspecialchars($content) : $content;
}

echo apply_filters($_GET['title'], 'plain');
echo apply_filters($_GET['title'], 'rich'); // expect: xss
