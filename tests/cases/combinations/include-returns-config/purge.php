<?php
$settings = require __DIR__ . DIRECTORY_SEPARATOR . 'config' . DIRECTORY_SEPARATOR . 'settings.php';

function location(array $section): string
{
    ['dir' => $dir, 'bucket' => $bucket] = $section;
    return "$dir/$bucket";
}

rmdir(location($settings['logs']));
rmdir(location($settings['cache'])); // expect: path-traversal
