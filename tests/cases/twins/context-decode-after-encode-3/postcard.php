<?php
$text = $_GET['text'];
$forLink = rawurlencode($text);
$forPage = htmlentities($text, ENT_QUOTES);

print '<div>' . rawurldecode($forLink) . '</div>'; // expect: xss
print '<div>' . $forLink . '</div>';
print '<div>' . htmlspecialchars_decode($forPage) . '</div>'; // expect: xss
print '<div>' . urldecode($forPage) . '</div>'; // expect: xss
print '<div>' . htmlentities(urldecode($text), ENT_QUOTES) . '</div>';
