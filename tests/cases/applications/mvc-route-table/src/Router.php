<?php
namespace Kitchen;

class Router
{
    private array $routes = [];

    public function get(string $path, $handler): void
    {
        $this->routes[$path] = $handler;
    }

    public function dispatch(string $path, array $query): void
    {
        $handler = $this->routes[$path] ?? null;
        if ($handler === null) {
            echo 'No page at ' . htmlspecialchars($path);
        } elseif (is_array($handler)) {
            [$class, $method] = $handler;
            (new $class(new \PDO('sqlite:recipes.db')))->$method($query);
        } else {
            $handler($query);
        }
    }
}
