<?php
use Psr\Http\Message\ResponseInterface as Response;
use Psr\Http\Message\ServerRequestInterface as Request;
use Slim\Factory\AppFactory;

require __DIR__ . '/../vendor/autoload.php';
$app = AppFactory::create();
$pdo = new PDO('sqlite:/srv/lights.db');

$app->get('/light/{name}', function (Request $request, Response $response, array $args) {
    $response->getBody()->write("<h1>{$args['name']}</h1>"); // expect: xss
    $response->getBody()->write('<h2>' . htmlspecialchars($args['name']) . '</h2>');
    return $response;
});

$app->get('/log/{year:[0-9]+}', function (Request $request, Response $response, array $args) use ($pdo) {
    $a = $pdo->query("SELECT COUNT(*) FROM log WHERE year = {$args['year']}")->fetchColumn();
    $keeper = $request->getQueryParams()['keeper'] ?? '';
    $b = $pdo->query("SELECT COUNT(*) FROM log WHERE keeper = '$keeper'")->fetchColumn(); // expect: sqli
    $response->getBody()->write(json_encode(['keeper' => $keeper, 'counts' => [$a, $b]]));
    return $response->withHeader('Content-Type', 'application/json');
});

$app->post('/done', function (Request $request, Response $response) {
    $form = $request->getParsedBody();
    if (isset($form['next'])) {
        return $response->withStatus(302)->withHeader('Location', $form['next']); // expect: open-redirect
    }
    return $response->withStatus(302)->withHeader('Location', '/light/' . rawurlencode($form['name']));
});

$app->run();
