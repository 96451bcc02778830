<?php
$title = $_GET['q'];
$author = htmlspecialchars($_GET['by']);
include 'header.php';
