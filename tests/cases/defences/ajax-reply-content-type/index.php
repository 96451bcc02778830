<?php
function reply_json(array $payload): never
{
    header('Content-Type: application/json');
    echo json_encode($payload);
    exit;
}

$nickname = $_GET['nickname'] ?? '';
if (isset($_GET['ajax'])) {
    reply_json(['nickname' => $nickname, 'free' => true]);
}
echo json_encode(['nickname' => $nickname, 'free' => true]); // expect: xss
