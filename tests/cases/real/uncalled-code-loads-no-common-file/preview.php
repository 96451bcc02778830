<?php
define('PREVIEW', true);
require_once 'start.php';
echo STYLES; // expect: xss
