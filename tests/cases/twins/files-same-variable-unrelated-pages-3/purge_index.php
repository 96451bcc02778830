<?php
$victim = 'index.bin';
require __DIR__ . '/settings.php';
unlink($cacheDir . $victim);
