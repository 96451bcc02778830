<?php
$visitor = $_GET['visitor'];
$section = date('N') > 5 ? 'weekend' : strtolower(date('l'));

include getenv('SITE_ROOT') . '/parts/banner.php';
include __DIR__ . '/days/' . $section . '.php';
