<?php
if (!ctype_digit($_GET['id'])) {
    exit('Bad id');
}
$_GET['page'] = intval($_GET['page']);
define('REGION', $_GET['region']);
