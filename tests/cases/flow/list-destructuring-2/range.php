<?php
list($from, $to) = explode('-', $_GET['range']);
['unit' => $unit, 'label' => $label] = ['label' => $_GET['label'], 'unit' => 'km'];
[, [$city, $country]] = [$_GET['id'], ['Lyon', $_GET['country']]];

echo "<td>$to</td>"; // expect: xss
echo "<td>$unit</td>";
echo "<td>$label</td>"; // expect: xss
echo "<td>$city</td>";
echo "<td>$country</td>"; // expect: xss

foreach ([['Name', $_POST['name']], ['Town', $_POST['town']]] as [$caption, $value]) {
    echo "<th>$caption</th>";
    echo "<td>$value</td>"; // expect: xss
}
