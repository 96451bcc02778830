<?php
$heading = $_GET['heading'];
require base_path('parts/heading.php');

$admin = trailingslashit(__DIR__ . '/parts');
$notice = $_GET['notice'];
require $admin . 'notice.php';
