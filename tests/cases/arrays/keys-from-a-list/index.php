<?php
$settings = ['template' => 'plain.php'];
$names = ['a1', 'a2', 'a3', 'a4', 'a5', 'a6', 'a7', 'a8', 'a9', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6',
    'b7', 'b8', 'b9', 'c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7', 'c8', 'colour'];
$footer = 'The end';
foreach ($names as $name) {
    $settings[$name] = $_POST[$name];
    $GLOBALS[$name] = $_POST[$name];
}
echo $settings['template'];
echo $settings['colour']; // expect: xss
echo $footer;
echo $colour; // expect: xss

$side = date('j') > 15 ? 'left' : 'right';
$panel = ['middle' => 'fixed'];
$panel[$side] = $_GET['text'];
echo $panel['middle'];
echo $panel['right']; // expect: xss

$row = [];
$row[sprintf('cell_%d', date('j'))] = $_GET['text'];
echo $row['title'];
echo $row['cell_3']; // expect: xss
