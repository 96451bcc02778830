<?php
function &slot(array &$store, string $name)
{
    return $store[$name];
}

$store = ['title' => 'Home'];
$title = &slot($store, 'title');
$title = $_GET['title'];
echo $store['title']; // expect: xss
