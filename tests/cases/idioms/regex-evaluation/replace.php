<?php
$text = 'Some text';

echo preg_replace('/(\w+)/e', $_GET['replacement'], $text); // expect: codei xss
echo preg_replace('/(\w+)/', htmlspecialchars($_GET['replacement']), $text);
