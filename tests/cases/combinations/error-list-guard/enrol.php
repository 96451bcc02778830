<?php
$db = new mysqli('localhost', 'school', '', 'school');
$course = $_POST['course'] ?? '';
$pupil = $_POST['pupil'] ?? '';
$errors = [];

if (!preg_match('/\A[A-Z]{3}\d{3}\z/', $course)) {
    $errors[] = 'Choose a course from the list.';
}
if ($pupil === '') {
    $errors[] = 'Enter a name.';
}

if (empty($errors)) {
    $db->query("UPDATE courses SET taken = taken + 1 WHERE code = '$course'");
    $db->query("INSERT INTO enrolments VALUES ('$course', '$pupil')"); // expect: sqli
} else {
    echo '<p>' . implode('<br>', $errors) . '</p>';
}
