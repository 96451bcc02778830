<?php
function read_options(): void
{
    $GLOBALS['options'] = [
        'skin' => $_COOKIE['skin'] ?? 'light',
        'density' => isset($_COOKIE['dense']) ? 'dense' : 'airy',
    ];
}

function option(string $name): string
{
    global $options;
    return $options[$name];
}
