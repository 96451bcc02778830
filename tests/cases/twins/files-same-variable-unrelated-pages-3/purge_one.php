<?php
require __DIR__ . '/settings.php';
$victim = $cacheDir . $_POST['entry'];
unlink($victim); // expect: path-traversal
