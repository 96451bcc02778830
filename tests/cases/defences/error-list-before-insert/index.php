<?php
$db = mysqli_connect('localhost', 'club', '', 'club');
$login = $_POST['login'] ?? '';
$age = $_POST['age'] ?? '';
$bio = $_POST['bio'] ?? '';
$errors = [];

if (!preg_match('/^[a-z0-9_]{3,16}$/i', $login)) {
    $errors[] = 'Choose a login of letters and digits.';
}
if (!ctype_digit($age)) {
    $errors[] = 'Age must be a number.';
}
if (strlen($bio) > 500) {
    $errors[] = 'Your biography is too long.';
}

if (count($errors) === 0) {
    mysqli_query($db, "INSERT INTO members (login, age) VALUES ('$login', $age)");
    mysqli_query($db, "INSERT INTO bios (login, body) VALUES ('$login', '$bio')"); // expect: sqli
} else {
    echo '<p>' . implode('<br>', $errors) . '</p>';
}
