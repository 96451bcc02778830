<?php
function assert_number($value): void
{
    is_numeric($value) or throw new InvalidArgumentException('Not a number');
}

function checked_word(string $value): string
{
    if (!ctype_alpha($value)) {
        throw new InvalidArgumentException('Not a word');
    }
    return $value;
}

$id = $_GET['id'];
try {
    assert_number($id);
    echo "<p>Order $id by " . checked_word($_GET['by']) . '</p>';
} catch (InvalidArgumentException $problem) {
    echo "<p>No order $id</p>"; // expect: xss
}
