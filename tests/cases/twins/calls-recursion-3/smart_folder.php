<?php
function any_of(array $labels): string
{
    if (!$labels) {
        return '0';
    }
    $head = array_shift($labels);
    return "label = '$head' OR " . any_of($labels);
}

function any_id(array $ids): string
{
    if (!$ids) {
        return '0';
    }
    $head = (int) array_shift($ids);
    return "id = $head OR " . any_id($ids);
}

$mail = new PDO('sqlite:mail.db');
$mail->query('SELECT subject FROM letters WHERE ' . any_of($_GET['labels'])); // expect: sqli
$mail->query('SELECT subject FROM letters WHERE ' . any_id($_GET['ids']));
$mail->query('SELECT subject FROM letters WHERE ' . any_of(['inbox', 'sent']));
