<?php
require __DIR__ . '/common.php';
if (param('format') === 'json') {
    header('Content-Type: application/json');
    echo json_encode(['folder' => param('folder'), 'items' => []]);
    exit;
}
header('Content-Type: text/html; charset=utf-8');
echo '<table><caption>' . param('folder') . '</caption></table>'; // expect: xss
