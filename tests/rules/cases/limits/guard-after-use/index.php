<?php
$page = $_GET['page'];
$file = "pages/$page.php";

if (preg_match('/^\w+$/', $page)) {
    include $file;
}
if (in_array("$page.php", scandir('pages'), true)) {
    include "pages/$page.php";
}
