<?php
function report($text) {
    if (PHP_SAPI === 'cli') {
        echo $text, "\n";
    } else {
        echo htmlspecialchars($text);
    }
}
report($_GET['a']);
if (php_sapi_name() == 'cli') echo $_GET['b'];
if (defined('STDIN')) echo $_GET['c'];
if (PHP_SAPI !== 'cli') echo $_GET['d']; // expect: xss
if (PHP_SAPI === 'cgi-fcgi') echo $_GET['e']; // expect: xss
