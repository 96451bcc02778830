<?php
$pass = array('seat' => $_POST['seat'], 'meal' => $_POST['meal'], 'gate' => 'B12');
$pass['seat'] = 'assigned at check-in';
$reprint = $pass;
$reprint['gate'] = $_POST['gate'];

print "<td>$pass[meal]</td>"; // expect: xss
print "<td>$pass[seat]</td>";
print "<td>$pass[gate]</td>";
print "<td>$reprint[gate]</td>"; // expect: xss
print "<td>$reprint[seat]</td>";
