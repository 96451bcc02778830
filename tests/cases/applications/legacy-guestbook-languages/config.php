<?php
$CFG = array();
$CFG['root'] = __DIR__;
$CFG['title'] = 'Harbour Inn guestbook';
$CFG['languages'] = array('en' => 'English', 'fr' => 'French');
$CFG['lang'] = 'en';
$CFG['skin'] = 'plain';

if (isset($_GET['lang']) && array_key_exists($_GET['lang'], $CFG['languages'])) {
    $CFG['lang'] = $_GET['lang'];
}
if (!empty($_COOKIE['skin'])) {
    $CFG['skin'] = $_COOKIE['skin'];
}

function tr($key, ...$args) {
    return vsprintf($GLOBALS['LANG'][$key], $args);
}
