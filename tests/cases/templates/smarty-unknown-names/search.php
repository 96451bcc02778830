<?php
require 'site.php';
$smarty->assign('title', $_GET['q']);
show_page();
