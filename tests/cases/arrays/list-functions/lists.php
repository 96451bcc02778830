<?php
$pair = ['fixed', $_GET['a']];
echo $pair[0];
echo end($pair); // expect: xss

$merged = array_merge(['title' => $_GET['t'], 'note' => $_GET['n']], ['title' => 'Home']);
echo $merged['title'];
echo $merged['note']; // expect: xss

$row = ['name' => $_GET['name'], 'kind' => 'user'];
unset($row['name']);
echo implode(',', $row);

$counts = [];
$counts[$_GET['word']] = 1;
echo implode(',', $counts);
echo key($counts); // expect: xss
echo implode(',', array_flip($counts)); // expect: xss

$defaults = ['colour' => 'red', 'size' => 'M'];
extract(['size' => $_GET['size']] + $defaults, EXTR_PREFIX_ALL, 'item');
echo $item_size; // expect: xss

$title = 'Fixed';
extract($_GET, EXTR_SKIP);
echo $title;
$heading = 'Fixed';
extract($_GET);
echo $heading; // expect: xss
