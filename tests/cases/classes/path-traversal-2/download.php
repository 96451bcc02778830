<?php
const STORE = '/var/files/';

$name = $_GET['file'];
readfile(STORE . $name); // expect: path-traversal
file_put_contents(STORE . 'notes/' . $_POST['note'], 'seen'); // expect: path-traversal
file_put_contents(STORE . 'notes/' . md5($_POST['note']), $_POST['text']);

$resolved = realpath(STORE . $name);
if ($resolved !== false && str_starts_with($resolved, STORE)) {
    readfile($resolved);
}
if (strpos($name, '..') === false) {
    $handle = fopen(STORE . $name, 'rb');
}
