<?php
function send_html_headers(): void
{
    header('Content-Type: text/html; charset=utf-8');
}
header('Content-Type: application/json');
if (!ctype_digit($_GET['x'])) {
    send_html_headers();
    echo '<p>Unknown id ' . $_GET['x'] . '</p>'; // expect: xss
    exit;
}
echo '{"ok":true}';
