<?php
require __DIR__ . '/Validator.php';
$seats = $_POST['seats'];
$guest = $_POST['guest'];

$check = new Validator();
$check->digits('Seats', $seats);
$check->required('Guest', $guest);
if ($check->passes()) {
    echo "<p>Table for $seats</p>";
    echo "<p>Booked for $guest</p>"; // expect: xss
}
