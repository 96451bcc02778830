<?php
function restore_state(string $packed)
{
    return unserialize(gzinflate(base64_decode($packed))); // expect: unserialize
}

$state = restore_state($_POST['state']);
$copy = unserialize(serialize($_POST['answers']));
$step = unserialize('i:' . (int) $_POST['step'] . ';');
$defaults = unserialize(file_get_contents(__DIR__ . '/defaults.ser'));
$body = unserialize(file_get_contents('php://input')); // expect: unserialize
