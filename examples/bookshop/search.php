<?php
require __DIR__ . '/lib/bootstrap.php';

$catalogue = open_catalogue();
$words = parameter('q');
$author = parameter('author');

if ($author === '') {
    $books = $catalogue->byTitle($words);
    echo heading('Results for ' . $words); // expect: xss
} else {
    $books = $catalogue->byAuthor($author);
    echo heading('Books by ' . escaped($author));
}

require __DIR__ . '/templates/results.php';
