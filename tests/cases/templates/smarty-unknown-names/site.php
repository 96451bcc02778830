<?php
$smarty = new Smarty();
$smarty->assign('language', $_COOKIE['language']);

function show_page()
{
    global $smarty;
    $smarty->display(trim(file_get_contents('/etc/site/route')));
}
