<?php
define('VIEW', 'print');
require __DIR__ . '/body.php';
