<?php
$options = ['page' => ['title' => $_GET['x']]];
$options = array_replace_recursive($options, ['page' => ['size' => 20]]);
$title = $options['page']['title'];
echo "<h1>$title</h1>"; // expect: xss
