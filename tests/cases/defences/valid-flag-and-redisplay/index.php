<?php
$zip = $_POST['zip'];
$state = $_POST['state'];
$valid = true;

if (strlen($zip) != 5 || !is_numeric($zip)) {
    $valid = false;
}
if (!ctype_upper($state)) {
    $valid = false;
}

if ($valid) {
    echo "<p>We deliver to $state $zip.</p>";
} else {
    echo "<p>We do not know $state $zip.</p>"; // expect: xss
}
