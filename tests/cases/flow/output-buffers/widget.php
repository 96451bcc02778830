<?php
function capture(string $text): string
{
    ob_start();
    echo '<p>', $text, '</p>';
    return ob_get_clean();
}

$preview = capture($_POST['draft']);
echo '<pre>' . htmlspecialchars($preview) . '</pre>';
echo '<div>' . $preview . '</div>'; // expect: xss
echo '<div>' . capture('Nothing yet') . '</div>';

ob_start();
echo $_POST['draft'];
ob_end_clean();
