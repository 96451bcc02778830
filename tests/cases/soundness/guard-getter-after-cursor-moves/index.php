<?php
class Rows
{
    private int $position = 0;

    public function __construct(private array $rows) {}

    public function get(string $column): string
    {
        return trim($this->rows[$this->position][$column] ?? '');
    }

    public function next(): void
    {
        $this->position++;
    }
}

$rows = new Rows($_POST['rows']);
if (ctype_digit($rows->get('qty'))) {
    echo '<td>' . $rows->get('qty') . '</td>';
    $rows->next();
    echo '<td>' . $rows->get('qty') . '</td>'; // expect: xss
}
