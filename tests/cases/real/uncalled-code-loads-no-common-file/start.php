<?php
if (defined('PREVIEW')) define('SKIN', $_GET['skin']);
if (!defined('SKIN')) define('SKIN', getenv('SKIN'));
require __DIR__ . '/paths.php';
