<?php
class SearchPage
{
    public function show(array $query): void
    {
        echo $query['q']; // expect: xss
    }
}

class Router
{
    private array $routes = [];

    public function add(string $path, callable $handler): void
    {
        $this->routes[$path] = $handler;
    }

    public function dispatch(string $path, array $query): void
    {
        if (isset($this->routes[$path])) {
            call_user_func($this->routes[$path], $query);
        }
    }
}

$router = new Router();
$router->add('/search', [new SearchPage(), 'show']);
$router->add('/ping', fn(array $query) => 'pong');
$router->dispatch($_SERVER['PATH_INFO'], $_GET);
