<?php
require 'Validator.php';
$form = (new Validator($_POST))->required('name', 'course')->email('email');

foreach ($form->missing() as $message) {
    echo "<li>$message</li>";
}
foreach ($form->errors() as $field => $message) {
    echo "<label for=\"$field\">";
    echo $message . '</label>'; // expect: xss
}

$problems = [];
$course = $_POST['course'] ?? '';
$name = $_POST['name'] ?? '';
if (!ctype_digit($course)) {
    $problems[] = 'Choose a course';
}
if (strlen($name) > 200) {
    $problems[] = 'That name is too long';
}
if (empty($problems)) {
    $db = new mysqli('localhost', 'school', '', 'school');
    $db->query("UPDATE courses SET taken = taken + 1 WHERE id = $course");
    $db->query("INSERT INTO pupils (name) VALUES ('$name')"); // expect: sqli
}
