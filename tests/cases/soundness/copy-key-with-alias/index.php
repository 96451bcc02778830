<?php
class Settings
{
    private array $values = ['title' => 'Untitled', 'footer' => 'Goodbye'];
    private array $aliases = ['heading' => 'title'];

    public function set(string $key, string $value): void
    {
        $this->values[$this->aliases[$key] ?? $key] = $value;
    }

    public function get(string $key): string
    {
        return $this->values[$key];
    }
}

$page = new Settings();
$page->set('heading', $_GET['heading'] ?? '');
echo $page->get('title'); // expect: xss
echo htmlspecialchars($page->get('title'));
