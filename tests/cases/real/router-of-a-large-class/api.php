<?php
require 'Api.php';
header('Content-Type: application/json');
foreach (get_class_methods('Api') as $method) {
    if ($_GET['action'] == $method) {
        call_user_func(['Api', $method], $_GET);
    }
}
