<?php
$heading = $_POST['heading'] ?? 'Export';

if (($_POST['as'] ?? '') === 'csv') {
    header('Content-Type: text/csv; charset=utf-8');
    header('Content-Disposition: attachment; filename="export.csv"');
    echo $heading . "\r\n";
    exit;
}

header('Content-Type: text/html; charset=utf-8');
echo $heading . "<br>\r\n"; // expect: xss
