<?php
require 'basket_functions.php';

$basket = basket_load();
$recent = recent_load();
$prefs = prefs_load();

echo '<table>';
$total = 0;
foreach ($recent as $row) {
    $total += (int) $row['qty'];
    echo '<tr><td>' . $row['label'] . '</td>'; // expect: xss
    echo '<td>' . number_format((float) $row['price'], 2) . '</td></tr>';
}
echo '</table>';
echo "<p>$total recently viewed, " . count($basket) . ' in your basket</p>';
echo '<p>Prices in ' . $prefs['currency'] . '</p>';
