<?php
$text = $_GET['text'];
$plain = isset($_GET['plain']);

if ($plain) {
    $text = htmlspecialchars($text);
}
if ($plain) {
    echo $text;
} else {
    echo $text; // expect: xss
}

$debug = false;
if ($debug) {
    echo $_GET['text'];
}
while (($line = array_shift($_POST['lines'])) !== null && print($line)); // expect: xss
