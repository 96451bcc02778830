<?php
require 'site.php';
$smarty->assign('title', '<b>About us</b>');
show_page();
