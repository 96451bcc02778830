<?php
$phone = $_POST['phone'] ?? '';
$handle = $_POST['handle'] ?? '';
$motto = $_POST['motto'] ?? '';

if (ctype_digit(str_replace([' ', '-', '+'], '', $phone))) {
    echo "<li>Phone: $phone</li>";
}
if (ctype_alnum($handle)) {
    echo "<li>Handle: $handle</li>";
}
if (ctype_print($motto)) {
    echo "<li>Motto: $motto</li>"; // expect: xss
}
