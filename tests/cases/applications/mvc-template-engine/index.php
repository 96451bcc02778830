<?php
require __DIR__ . '/View.php';

$view = new View(__DIR__ . '/views');
$view->assign('festival', 'Riverside Folk Days');
$view->assign('artist', $_GET['artist'] ?? '');
if (isset($_POST['seats'])) {
    $view->display('booked', ['seats' => (int) $_POST['seats'], 'remark' => $_POST['remark'], 'stage' => 'Main']);
} else {
    $view->display('lineup', ['stage' => $_GET['stage'] ?? 'Main', 'tags' => explode(',', $_GET['tags'] ?? '')]);
}
