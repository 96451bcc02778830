<?php
$debug = false;
if ($debug) {
    echo $_GET['text'];
}
while (($line = array_shift($_POST['lines'])) !== null && print($line)); // expect: xss
