<?php
namespace Kitchen;

class RecipeController
{
    public function __construct(private \PDO $pdo) {}

    public function show(array $query): void
    {
        $this->pdo->query("SELECT * FROM recipes WHERE slug = '{$query['slug']}'"); // expect: sqli
        echo '<p>Serves ' . abs((int) $query['serves']) . '</p>';
    }

    public function printable(array $query): void
    {
        $this->pdo->query('SELECT * FROM recipes WHERE slug = ' . $this->pdo->quote($query['slug']));
        echo '<p>Serves ' . $query['serves'] . '</p>'; // expect: xss
    }
}
