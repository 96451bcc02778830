<?php
$day = $_GET['day'];
$name = $_GET['name'];
$host = $_GET['host'];
$label = $_GET['label'];

if (preg_match('#\A\d{4}-\d\d-\d\d\z#', $day) === 1) {
    exec("restore --day $day");
}
if (preg_match('/^\w+/', $name)) {
    exec("restore --name $name"); // expect: cmdi
}
if (preg_match('/^[a-z.]+$/m', $host)) {
    exec("restore --host $host"); // expect: cmdi
}
if (preg_match('/[^a-z0-9]/i', $label)) {
    exit('Bad label');
}
exec("restore --label $label");
