<?php
function import_request(): void
{
    foreach (['table', 'column'] as $name) {
        $GLOBALS[$name] = $_REQUEST[$name];
    }
}

$theme = 'light';
import_request();
echo $theme;
echo $table; // expect: xss
