<?php
$names = $_POST['names'];
$cities = ['home' => 'Oslo', 'work' => 'Bergen'];

$work = &$cities['work'];
$work = $_POST['work'];
echo '<p>' . $cities['home'] . '</p>';
echo '<p>' . $cities['work'] . '</p>'; // expect: xss

$motto = $_POST['motto'];
$shown = &$motto;
$shown = htmlspecialchars($shown);
echo '<q>' . $motto . '</q>';

$rows = ['a', 'b'];
foreach ($rows as &$row) {
    $row .= $_POST['suffix'];
}
unset($row);
echo implode(', ', $rows); // expect: xss
