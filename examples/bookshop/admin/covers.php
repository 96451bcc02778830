<?php
require __DIR__ . '/../lib/bootstrap.php';

if (empty($_SESSION['is_staff'])) {
    http_response_code(403);
    exit;
}

$cover = '/var/lib/bookshop/covers/' . $_POST['cover'];

switch ($_POST['action']) {
    case 'shrink':
        exec('mogrify -resize 400x600 ' . $cover); // expect: cmdi
        break;
    case 'rotate':
        exec('mogrify -rotate 90 ' . escapeshellarg($cover));
        break;
}
