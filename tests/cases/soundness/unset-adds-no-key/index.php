<?php
$notices = [];
unset($notices['old']);
if (!$notices) {
    echo 'Nothing new for ' . $_GET['name']; // expect: xss
    echo 'Nothing new for ' . htmlspecialchars($_GET['name']);
}
