<?php
class Input
{
    private array $values;

    public function __construct(array $query, array $form)
    {
        $this->values = array_merge($query, $form);
    }

    public function get(string $name, $default = null)
    {
        return $this->values[$name] ?? $default;
    }

    public function number(string $name): int
    {
        return (int) $this->get($name, 0);
    }
}

class Router
{
    private array $routes = [];

    public function add(string $path, callable $handler): void
    {
        $this->routes[$path] = $handler;
    }

    public function dispatch(Input $input): void
    {
        $path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
        if (!isset($this->routes[$path])) {
            exit('No page at ' . htmlspecialchars($path));
        }
        call_user_func($this->routes[$path], $input);
    }
}

class View
{
    private array $data = [];

    public function assign(string $name, $value): void
    {
        $this->data[$name] = $value;
    }

    public function display(string $template): void
    {
        extract($this->data);
        require __DIR__ . '/templates/' . $template . '.php';
    }
}
