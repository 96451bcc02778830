<?php
$lang = $_GET['lang'] ?? '';
if ($lang === '') {
    define('LANG', 'en');
} else {
    define('LANG', $lang);
}
const FALLBACK_LANG = 'en';

include '/srv/app/lang/' . FALLBACK_LANG . '.php';
include '/srv/app/lang/' . LANG . '.php'; // expect: file-include
