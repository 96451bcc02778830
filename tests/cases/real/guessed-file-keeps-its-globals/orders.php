<?php
extract($_GET);
$orders_title = 'Orders';
include getenv('SKIN') . '/list.skin.php';
