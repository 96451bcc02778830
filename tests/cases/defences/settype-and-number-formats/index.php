<?php
$quantity = $_POST['quantity'];
$price = $_POST['price'];
$currency = $_POST['currency'];
settype($quantity, 'integer');
settype($currency, 'string');

echo "<td>$quantity</td>";
echo '<td>' . number_format((float) $price, 2) . '</td>';
printf('<td>%.2f</td>', $price);
printf('<td>%d</td>', $_POST['discount']);
printf('<td>%3s</td>', $currency); // expect: xss
