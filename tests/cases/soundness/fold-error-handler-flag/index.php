<?php
$failed = false;
set_error_handler(function (int $level, string $message) use (&$failed) {
    $failed = true;
    return true;
});
$pattern = $_GET['pattern'] ?? '';
preg_match($pattern, 'sample text');
restore_error_handler();
if ($failed) {
    echo '<p>Invalid pattern: ' . $pattern . '</p>'; // expect: xss
    echo '<p>Invalid pattern: ' . htmlspecialchars($pattern) . '</p>';
}
