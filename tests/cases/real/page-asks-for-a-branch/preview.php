<?php
define('PREVIEW', true);
require 'start.php';
echo $skin; // expect: xss
