<?php
session_start();
$area = ini_get('session.upload_progress.name');
$_SESSION[$area]['file'] = $_GET['file'];
echo $_SESSION['notice']['file'];
echo $_SESSION[$area]['file']; // expect: xss
