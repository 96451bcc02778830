<?php
$link = mysqli_connect('localhost', 'fleet', '', 'fleet');

if (isset($_POST['plate'])) {
    if (!empty($_POST['exact'])) {
        $vehicle = "plate = '" . mysqli_real_escape_string($link, $_POST['plate']) . "'";
    } else {
        $vehicle = "plate LIKE '%" . $_POST['plate'] . "%'";
    }
} else {
    $vehicle = '1 = 1';
}

$period = $_POST['period'];
if ($period > 12) {
    $period = 12;
} else {
    $period = intval($period);
}

mysqli_query($link, "SELECT * FROM trips WHERE $vehicle"); // expect: sqli
mysqli_query($link, "SELECT * FROM trips WHERE month = $period");
