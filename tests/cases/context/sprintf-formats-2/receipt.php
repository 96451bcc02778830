<?php
$item = $_POST['item'];
$price = $_POST['price'];

printf('<td>%.2f</td><td>%05d</td>', $price, $item);
printf('<td>%2$s</td><td>%1$d</td>', $price, 'Total');
printf('<td>%2$d</td><td>%1$s</td>', $price, 3); // expect: xss
printf('<td>100%% %-20s</td>', $item); // expect: xss
echo vsprintf('<td>%x</td><td>%u</td>', [$item, $price]);
echo sprintf('<td width=%s>', htmlspecialchars($price)); // expect: xss
echo sprintf('<td width="%s">', htmlspecialchars($price));
echo sprintf($_POST['layout'], 1); // expect: xss
