<?php
$text = $_POST['comment'] ?? '';
$replaced = 0;
$text = str_ireplace(['darn', 'heck'], '****', $text, $replaced);
if ($replaced === 0) {
    echo '<p>Thanks for your comment.</p>';
} else {
    echo '<p>We changed your comment to: ' . $text . '</p>'; // expect: xss
    echo '<p>We changed your comment to: ' . htmlspecialchars($text) . '</p>';
}
