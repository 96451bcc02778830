<?php
function show_recipe(string $dish, int $serves): void
{
    $kitchen = 'Test kitchen';
    $safeDish = htmlentities($dish);
    require __DIR__ . '/templates/page.php';
}

$kitchen = $_GET['kitchen'];
show_recipe($_GET['dish'], (int) $_GET['serves']);
