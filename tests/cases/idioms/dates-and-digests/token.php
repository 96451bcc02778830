<?php
$text = $_GET['text'];

echo date('Y-m-d', strtotime($text));
echo (new DateTime($text))->modify('+1 day')->format('c');
echo DateTime::createFromFormat('d/m/Y', $text)->format('Y');
echo hash('sha256', $text) . crc32($text) . password_hash($text, PASSWORD_DEFAULT);
echo base64_encode($text) . bin2hex($text) . str_word_count($text);
echo date($text); // expect: xss
echo ucwords(wordwrap(mb_substr($text, 0, 80), 20)); // expect: xss
echo iconv('UTF-8', 'ASCII//TRANSLIT', $text); // expect: xss
echo str_pad('', 10, $text); // expect: xss
