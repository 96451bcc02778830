<?php
function tidy($text) {
    static $unwanted = ['<', '>', '"', "'"];
    return str_replace($unwanted, '', $text);
}

function tidy_once($text) {
    static $unwanted = ['<', '>', '"', "'"];
    $tidied = str_replace($unwanted, '', $text);
    $unwanted = [];
    return $tidied;
}

function tidy_less_each_time($text) {
    static $unwanted = ['<', '>', '"', "'"];
    $tidied = str_replace($unwanted, '', $text);
    array_shift($unwanted);
    return $tidied;
}

echo tidy($_GET['a']);
tidy_once('');
echo tidy_once($_GET['b']); // expect: xss
tidy_less_each_time('');
echo tidy_less_each_time($_GET['c']); // expect: xss
