<?php
$db = mysqli_connect('localhost', 'app', '', 'app');
$id = $_GET['id'] ?? '';
$early = "SELECT * FROM orders WHERE id = $id";
if (!is_numeric($id)) {
    $id = 0;
}
$late = "SELECT * FROM orders WHERE id = $id";

mysqli_query($db, $early); // expect: sqli
mysqli_query($db, $late);
