<?php
function check(string $name, array &$errors): void
{
    if (!ctype_alpha($name)) {
        $errors[] = "$name is not a name";
        throw new InvalidArgumentException('Invalid form');
    }
}
$errors = [];
try {
    check($_GET['x'], $errors);
} catch (InvalidArgumentException $e) {
    echo implode('<br>', $errors); // expect: xss
}
