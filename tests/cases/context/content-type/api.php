<?php
if (isset($_GET['json'])) {
    header('Content-Type: application/json');
    echo '{"echo": "' . $_GET['text'] . '"}';
    exit;
}
header('Content-Type: text/html; charset=utf-8');
echo '<p>' . $_GET['text'] . '</p>'; // expect: xss
