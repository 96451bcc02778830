<?php
require __DIR__ . '/steps/account.php';
if (!function_exists('complaint')) {
    function complaint() { return 'Nothing to check'; }
}
if (!function_exists('advice')) {
    function advice() { return 'Go on'; }
}
echo complaint(); // expect: xss
echo advice();
