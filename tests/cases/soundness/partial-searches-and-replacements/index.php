<?php
$text = $_GET['text'];
if (strcmp($text, 'm') <= 0) {
    echo $text; // expect: xss
}
if (strcmp($text, 'm') === 0) {
    echo $text;
}
if (strpos($text, '<', 1) === false) {
    echo $text; // expect: xss
}
echo preg_replace('/</', '', $text, 1); // expect: xss
echo preg_replace('/</', '', $text, -1);
