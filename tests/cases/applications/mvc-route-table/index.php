<?php
require __DIR__ . '/src/Router.php';
require __DIR__ . '/src/RecipeController.php';

$router = new Kitchen\Router();
$router->get('/recipe', [Kitchen\RecipeController::class, 'show']);
$router->get('/recipe/print', [Kitchen\RecipeController::class, 'printable']);
$router->get('/hello', function (array $query) {
    echo 'Hello ' . ($query['cook'] ?? 'chef'); // expect: xss
});
$router->dispatch(parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH), $_GET);
