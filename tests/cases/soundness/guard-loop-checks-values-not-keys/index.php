<?php
$quantities = (array) ($_POST['qty'] ?? []);
foreach ($quantities as $quantity) {
    if (!ctype_digit($quantity)) {
        exit('Quantities must be numbers');
    }
}
foreach ($quantities as $sku => $quantity) {
    echo "<td>$quantity</td>";
    echo "<td>$sku</td>"; // expect: xss
}
