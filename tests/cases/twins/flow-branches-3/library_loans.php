<?php
$library = new PDO('sqlite:library.db');
$card = $branch = $_POST['lookup'];

if (empty($_POST['staff'])) {
    $card = intval($card);
    $branch = 1;
} else {
    if ($_POST['staff'] === 'desk') {
        $branch = intval($branch);
        $card = 0;
    } else {
        $card = $library->quote($card);
    }
}

$library->query("SELECT title FROM loans WHERE branch = $branch"); // expect: sqli
$library->query("SELECT title FROM loans WHERE card = $card");
