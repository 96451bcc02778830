<?php
$module = isset($_GET['module']) ? $_GET['module'] : 'home';
$block = isset($_GET['block']) ? $_GET['block'] : 'news';

preg_match('/^[a-z_]+$/D', $module) or die('Unknown module');
if (file_exists("modules/$module.php")) {
    include "modules/$module.php";
}

strlen($block) < 64 or die('Unknown block');
if (file_exists("blocks/$block.php")) {
    include "blocks/$block.php"; // expect: file-include
}
