<?php
require 'check.php';
echo $_GET['id'] . $_GET['page'];
echo REGION; // expect: xss
