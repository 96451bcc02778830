<?php
function translated($catalogue, $message) {
    return $catalogue->gettext($message);
}
$catalogue = load_catalogue($_GET['lang']);
echo translated($catalogue, 'Welcome');
echo translated($catalogue, $_GET['message']); // expect: xss

$smtp = new SMTP();
$smtp->send($_POST['body']);
