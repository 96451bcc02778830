<?php
$link = mysqli_connect('localhost', 'site', '', 'site');
$user = $_POST['user'];
$pass = md5($_POST['pass']);

$token = hash('sha256', $_COOKIE['remember'] ?? '');
mysqli_query($link, "SELECT user_id FROM tokens WHERE digest = '$token'");

$hex = bin2hex($user);
mysqli_query($link, "SELECT id FROM users WHERE name = UNHEX('$hex') AND pass = '$pass'");

mysqli_query($link, "SELECT id FROM admins WHERE name = '$user' AND pass = '$pass'"); // expect: sqli
