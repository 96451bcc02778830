<?php
$link = mysqli_connect('localhost', 'news', '', 'news');
require 'protect.php';
mysqli_query($link, "INSERT INTO readers (email) VALUES ('{$_POST['email']}')");
