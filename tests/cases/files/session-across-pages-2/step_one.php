<?php
session_start();

function remember_delivery(array $form): void
{
    $_SESSION['delivery'] = ['town' => $form['town'], 'floor' => (int) $form['floor']];
}

remember_delivery($_POST);
$_SESSION['gift_note'] = htmlspecialchars($_POST['note']);
