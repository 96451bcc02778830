<?php
class Row
{
    private array $cells = [];

    public function __set(string $name, $value): void { $this->cells[$name] = $value; }
    public function __get(string $name) { return $this->cells[$name] ?? ''; }
}

class Tag
{
    public static function __callStatic(string $name, array $arguments): string
    {
        return "<$name>" . $arguments[0] . "</$name>";
    }
}

$row = new Row();
$row->kind = 'Lost property';
$row->description = $_POST['description'];

echo Tag::h2($row->kind);
echo Tag::p($row->description); // expect: xss
echo Tag::p(htmlspecialchars($row->description));
