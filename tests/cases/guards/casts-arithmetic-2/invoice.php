<?php
$quantity = $_POST['quantity'];
$discount = $_POST['discount'];
$reference = $_POST['reference'];
$copies = $_POST['copies'];

settype($quantity, 'integer');
settype($reference, 'string');
$discount *= 100;
$copies++;

echo "<td>$quantity</td>";
echo "<td>$discount</td>";
echo "<td>$reference</td>"; // expect: xss
echo "<td>$copies</td>"; // expect: xss
echo '<td>' . round($_POST['total'], 2) . ' ' . -$_POST['credit'] . ' ' . (bool) $_POST['paid'] . '</td>';
echo '<td>' . ((array) $_POST['lines'])[0] . '</td>'; // expect: xss
