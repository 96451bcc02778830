<?php
const MODE_TEXT = 1;
const MODE_HTML = 2;
define('OUTPUT_MODE', isset($_GET['preview']) ? MODE_HTML : MODE_TEXT);

$body = $_POST['body'] ?? '';
if (OUTPUT_MODE === MODE_TEXT) {
    echo '<pre>' . htmlspecialchars($body) . '</pre>';
} else {
    echo '<div>' . $body . '</div>'; // expect: xss
}
