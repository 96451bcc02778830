<?php
$preview = isset($_POST['preview']);
$subject = $_POST['subject'];

if ($preview) {
    $subject = htmlspecialchars($subject);
}
echo '<h1>Newsletter</h1>';
if ($preview) {
    echo "<h2>$subject</h2>";
} else {
    echo "<p>Sent: $subject</p>"; // expect: xss
}
