<?php
$member = ['name' => $_GET['name'], 'age' => (int) $_GET['age']];
extract($member, EXTR_PREFIX_ALL, 'm');
echo $m_name; // expect: xss
echo $m_age;
echo $name;
include 'card.php';
