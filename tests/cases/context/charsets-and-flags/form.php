<?php
const FLAGS = ENT_QUOTES | ENT_SUBSTITUTE;

function escape($text, $flags = ENT_NOQUOTES)
{
    return htmlspecialchars($text, $flags, 'UTF-8', false);
}

$text = $_GET['text'];
echo "<input value='" . escape($text, FLAGS) . "'>";
echo "<input value='" . escape($text) . "'>"; // expect: xss
echo '<p>' . htmlspecialchars_decode(htmlspecialchars($text), ENT_QUOTES) . '</p>'; // expect: xss
echo '<p>' . urldecode(urlencode($text)) . '</p>'; // expect: xss
echo '<p>' . rawurldecode(htmlspecialchars($text)) . '</p>'; // expect: xss
echo '<p>' . mb_convert_encoding(htmlspecialchars($text), 'UTF-8', 'HTML-ENTITIES') . '</p>'; // expect: xss
