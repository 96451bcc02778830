<?php
function escape_deep($value) {
    return is_array($value) ? array_map('escape_deep', $value) : htmlspecialchars($value, ENT_QUOTES);
}

function tidy(&$text) {
    $text = trim(str_replace("\r\n", "\n", $text));
}

function make_printable(&$text) {
    $text = htmlspecialchars($text, ENT_QUOTES);
}

function bbcode($text) {
    return preg_replace('~\[b\](.*?)\[/b\]~s', '<strong>$1</strong>', $text);
}

function fill($template, array $slots) {
    foreach ($slots as $name => $content) {
        $template = str_replace('{' . $name . '}', $content, $template);
    }
    return $template;
}
