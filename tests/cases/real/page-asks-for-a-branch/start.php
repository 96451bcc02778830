<?php
$skin = 'plain';
if (defined('PREVIEW')) {
    $skin = $_GET['skin'];
}
