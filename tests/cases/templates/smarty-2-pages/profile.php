<?php
require 'common.php';
$visitor = new Visitor();
$visitor->name = $_GET['name'];
$theme->assign(['visitor' => $visitor, 'title' => $_GET['title'], 'tags' => $_GET['tags']]);
$back = '';
$theme->assign_by_ref('back', $back);
$back = $_GET['back'];
$theme->assign('content', 'profile.html');
$theme->display('frame.html');
