<?php
$title = 'About';
$author = 'Mia';
include 'header.php';
echo $title;
