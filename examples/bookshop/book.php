<?php
require __DIR__ . '/lib/bootstrap.php';

$catalogue = open_catalogue();
$id = parameter('id');

printf('<p>%d in stock</p>', $catalogue->stock($id));
foreach ($catalogue->reviews($id) as $review) {
    echo '<p>', str_repeat('*', (int) $review['stars']), '</p>';
}
