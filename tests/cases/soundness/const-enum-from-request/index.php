<?php
enum Format: string
{
    case Text = 'text';
    case Html = 'html';
}

$format = Format::tryFrom($_GET['format'] ?? '') ?? Format::Text;
$message = $_POST['message'] ?? '';
if ($format === Format::Text) {
    echo '<div>' . htmlspecialchars($message) . '</div>';
} else {
    echo '<div>' . $message . '</div>'; // expect: xss
}
