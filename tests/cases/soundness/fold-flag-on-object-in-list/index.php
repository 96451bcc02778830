<?php
class Column
{
    public bool $raw = false;

    public function __construct(public string $name) {}
}

$title = new Column('title');
$author = new Column('author');
$richColumns = [$title];
foreach ($richColumns as $column) {
    $column->raw = true;
}
$t = $_POST['title'] ?? '';
$a = $_POST['author'] ?? '';
echo $title->raw ? $t : htmlspecialchars($t); // expect: xss
echo $author->raw ? htmlspecialchars($a) : htmlentities($a);
