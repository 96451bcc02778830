<?php
function boot_kiosk(): void
{
    $GLOBALS['platform'] = $_GET['platform'] ?? '1';
    $GLOBALS['station'] = 'Central';
    $operator = $_GET['operator'] ?? '';
}

function announce(): void
{
    global $platform;
    print "<p>{$GLOBALS['station']}</p>";
    print "<p>Platform $platform</p>"; // expect: xss
}

$operator = 'City Rail';
boot_kiosk();
announce();
print "<small>$operator</small>";
print "<small>$platform</small>"; // expect: xss
