<?php
class View
{
    private array $data = [];

    public function __construct(private string $directory) {}

    public function assign(string $name, $value): void
    {
        $this->data[$name] = $value;
    }

    public function e($value): string
    {
        return htmlspecialchars((string) $value, ENT_QUOTES);
    }

    public function display(string $template, array $extra = []): void
    {
        extract(array_merge($this->data, $extra));
        ob_start();
        require $this->directory . '/' . $template . '.php';
        ob_end_flush();
    }
}
