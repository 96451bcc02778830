<?php
$hotel = mysqli_connect('localhost', 'hotel', '', 'hotel');
mysqli_set_charset($hotel, 'utf8mb4');
$wish = mysqli_real_escape_string($hotel, $_POST['wish']);
$start = "SELECT number FROM rooms WHERE state = 'free'";

$open = " AND outlook LIKE '%";
$close = "%'";
$byOutlook = $start . $open;
$byFloor = $start . ' AND floor = ';
$byOutlook .= $wish . $close;
$byFloor .= $wish . " AND wing = 'west'";
if (isset($_POST['cheapest'])) {
    $byOutlook .= ' ORDER BY rate';
    $byFloor .= ' ORDER BY rate';
}

mysqli_query($hotel, $byFloor); // expect: sqli
mysqli_query($hotel, $byOutlook);
