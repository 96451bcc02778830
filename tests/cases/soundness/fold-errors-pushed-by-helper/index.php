<?php
function require_length(array &$errors, string $field, int $min): void
{
    if (strlen($_POST[$field] ?? '') < $min) {
        array_push($errors, "$field is too short");
    }
}

$errors = [];
require_length($errors, 'password', 12);
if ($errors === []) {
    header('Location: /welcome.php');
    exit;
}
echo '<input name="login" value="' . $_POST['login'] . '">'; // expect: xss
echo '<input name="login" value="' . htmlspecialchars($_POST['login']) . '">';
