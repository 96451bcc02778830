<?php
$smarty = new \Smarty\Smarty();
$smarty->setEscapeHtml(true);
$smarty->assign('name', $_GET['name']);
$smarty->assign('old', $_GET['old']);
$smarty->assign('old', 'replaced');
echo $smarty->fetch('page.tpl');
$smarty->display('string:' . $_GET['source']); // expect: codei
