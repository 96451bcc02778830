<?php
if (headers_sent()) {
    echo '<p>Too late for ' . $_GET['name'] . '</p>'; // expect: xss
} else {
    header('Content-Type: application/json');
}
echo '"' . $_GET['name'] . '"';
