<?php
$parts = explode('/', $_GET['path'] ?? '');
$part = array_shift($parts);
if (!ctype_alnum($part)) {
    exit('Unknown area');
}
echo "<h1>$part</h1>";
do {
    echo "<span>$part</span>"; // expect: xss
    $part = array_shift($parts);
} while ($part !== null);
