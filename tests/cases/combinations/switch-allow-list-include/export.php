<?php
$format = $_GET['format'] ?? 'csv';
switch ($format) {
    case 'csv':
    case 'ical':
        break;
    default:
        $format = 'csv';
}

$locale = $_GET['locale'] ?? 'en';
switch ($locale) {
    case 'en':
    case 'nl':
        break;
    default:
        error_log('No built-in translation');
}

require_once "exporters/$format.php";
require_once "locales/$locale.php"; // expect: file-include
