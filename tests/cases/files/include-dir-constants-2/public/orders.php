<?php
require_once dirname(__DIR__) . '/config/paths.php';
require_once LIBRARY . DIRECTORY_SEPARATOR . 'orders.php';

orders_for($_GET['customer']);
orders_since($_GET['year']);
