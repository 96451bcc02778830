<?php
$text = htmlspecialchars($_GET['text']);

echo json_decode('"' . $text . '"'); // expect: xss
echo stripcslashes($text); // expect: xss
