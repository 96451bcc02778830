<?php
extract($_GET);
$news_title = 'News';
include getenv('SKIN') . '/list.skin.php';
