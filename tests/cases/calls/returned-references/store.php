<?php
function &slot(array &$store, string $name)
{
    return $store[$name];
}

function swap(&$left, &$right): void
{
    [$left, $right] = [$right, $left];
}

$first = $_GET['first'];
$second = 'fixed';
swap($first, $second);
echo $first;
echo $second; // expect: xss

$store = ['title' => 'Home'];
$title = &slot($store, 'title');
$title = $_GET['title'];
echo $store['title']; // expect: xss

$fields = $_POST;
foreach ($fields as &$field) {
    $field = htmlspecialchars($field);
}
unset($field);
echo $fields['name'];

$others = $_POST;
foreach ($others as $name => $value) {
    $others[$name] = htmlspecialchars($value);
}
echo $others['name'];
