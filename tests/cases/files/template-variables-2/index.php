<?php
function render(string $view, array $variables): void
{
    extract($variables);
    include __DIR__ . "/views/$view.php";
}

render('results', ['term' => $_GET['term'], 'count' => count($_GET), 'heading' => 'Results']);
