<?php
$db = new PDO('sqlite:club.db');
$age = $_POST['age'];
$email = $_POST['email'];
$address = $_SERVER['HTTP_X_FORWARDED_FOR'];

if (filter_var($age, FILTER_VALIDATE_INT) === false) {
    exit('Bad age');
}
if (!filter_var($email, FILTER_VALIDATE_EMAIL) || !filter_var($address, FILTER_VALIDATE_IP)) {
    exit('Bad request');
}

$db->exec("INSERT INTO ages VALUES ($age, '$address')");
$db->exec("INSERT INTO emails VALUES ('$email')"); // expect: sqli
echo '<p>' . filter_input(INPUT_POST, 'motto', FILTER_SANITIZE_SPECIAL_CHARS) . '</p>';
echo '<p>' . filter_input(INPUT_POST, 'site', FILTER_SANITIZE_URL) . '</p>'; // expect: xss
