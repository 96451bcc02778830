<?php
$target = 'daily';
$level = '6';

switch ($_POST['plan']) {
    case 'tuned':
        $level = $_POST['level'];
        break;
    case 'quick':
        exec("gzip -$level /srv/$target.tar");
        break;
    case 'named':
        $target = $_POST['target'];
    case 'weekly':
    case 'monthly':
        exec("gzip -$level /srv/index.tar");
    default:
        exec("gzip /srv/$target.tar"); // expect: cmdi
}
