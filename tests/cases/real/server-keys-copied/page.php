<?php
// Only the keys that start with HTTP_ are the client's to make up.
$environment = $_SERVER;
$environment['app_name'] = 'Herbarium';
$settings = array_merge(['theme' => 'light'], $_SERVER);
echo $settings['theme'];
echo $settings['SERVER_SOFTWARE'];
echo $settings['HTTP_X_THEME']; // expect: xss
echo $settings['QUERY_STRING']; // expect: xss
