<?php
$litres = $_POST['litres'];
$pump = $_POST['pump'];

printf('<p>%.2f litres at pump %03d</p>', $litres, $pump);
printf('<p>%.2f litres at pump %-6s</p>', $litres, $pump); // expect: xss
printf('<p>%2$s: %1$u</p>', $pump, 'Pump');
printf('<p>%2$s: %1$u</p>', 4, $pump); // expect: xss
echo vsprintf('<p>100%% diesel, %x</p>', [$pump]);
echo vsprintf('<p>100%% diesel, %s</p>', [$pump]); // expect: xss
