<?php
$text = $_GET['text'];
$plain = isset($_GET['plain']);

if ($plain) {
    $text = htmlspecialchars($text);
}
if ($plain) {
    echo $text;
}
