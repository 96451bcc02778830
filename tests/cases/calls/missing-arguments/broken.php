<?php
// PHP would refuse most of these calls. They must not stop the analysis.
$text = $_GET['text'];

settype(type: 'int');
array_map(array: $text);
array_filter(callback: 'trim');
array_walk(...$_GET['rest']);
array_column();
sscanf($text, '%');
parse_url(component: PHP_URL_HOST);
preg_match(subject: $text);
add_filter('the_content');
echo $text; // expect: xss
