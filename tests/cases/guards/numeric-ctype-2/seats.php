<?php
foreach ($_POST['seats'] as $seat) {
    if (!ctype_alnum($seat)) {
        echo "<li>$seat is no seat</li>"; // expect: xss
        continue;
    }
    echo "<li>Seat $seat</li>";
}

$row = is_numeric($_POST['row']) ? $_POST['row'] : 1;
echo "<p>Row $row</p>";

$name = $_POST['name'];
if (is_string($name) && ctype_print($name)) {
    echo "<p>For $name</p>"; // expect: xss
}

$code = $_POST['code'];
if (ctype_digit($code)) {
    $code .= $_POST['suffix'];
    echo "<p>Code $code</p>"; // expect: xss
}
