<?php
define('VIEW', 'list');
require __DIR__ . '/body.php';
