<?php
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;

function greet(ServerRequestInterface $request, ResponseInterface $response): ResponseInterface
{
    $query = $request->getQueryParams();
    $response->getBody()->write('<p>' . htmlspecialchars($query['name']) . '</p>');
    $response->getBody()->write('<p>' . $query['name'] . '</p>'); // expect: xss
    $response = $response->withHeader('X-Name', $query['name']);
    return $response->withHeader('Location', $query['next']); // expect: open-redirect
}
