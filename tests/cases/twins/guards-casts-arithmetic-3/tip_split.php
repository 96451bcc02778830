<?php
$bill = $_POST['bill'];
$withTip = $bill;
$withTip *= 1.15;
$diners = $_POST['diners'];
settype($diners, 'integer');
$table = $_POST['table'];
settype($table, 'string');

print "<p>Total $withTip</p>";
print "<p>Diners $diners</p>";
print "<p>Table $table</p>"; // expect: xss
print '<p>Left over ' . $bill % 4 . '</p>';
print '<p>Bill ' . strval($bill) . '</p>'; // expect: xss
print '<p>Bill ' . (float) $bill . $_POST['currency'] . '</p>'; // expect: xss
print '<p>Bill ' . (float) ($bill . $_POST['currency']) . '</p>';
