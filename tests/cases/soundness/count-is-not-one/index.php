<?php
$parts = explode('/', $_GET['path']);
if (count($parts) === 1) {
    echo 'Home';
} else {
    echo 'Section ' . $parts[0]; // expect: xss
}
