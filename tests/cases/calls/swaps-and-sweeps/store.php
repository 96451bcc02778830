<?php
function swap(&$left, &$right): void
{
    [$left, $right] = [$right, $left];
}

$first = $_GET['first'];
$second = 'fixed';
swap($first, $second);
echo $first;
echo $second; // expect: xss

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
