<?php
require 'common.php';
$theme->assign('title', '<b>Help</b>');
$theme->assign('content', 'help.html');
$theme->display('frame.html');
