<?php
session_start();

function remember_trip(array $form): void
{
    $_SESSION['trip']['city'] = $form['city'];
    $_SESSION['trip']['nights'] = (int) $form['nights'];
}

remember_trip($_POST);
$_SESSION['agency'] = 'web';
