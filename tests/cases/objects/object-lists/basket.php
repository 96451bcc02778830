<?php
class Line
{
    public function __construct(public string $sku, public string $note = '')
    {
    }

    public function withNote(string $note): static
    {
        $copy = clone $this;
        $copy->note = $note;
        return $copy;
    }
}

class Basket
{
    /** @var Line[] */
    private array $lines = [];

    public function add(Line $line): void
    {
        $this->lines[] = $line;
    }

    public function print(): void
    {
        foreach ($this->lines as $line) {
            echo '<td>' . $line->sku . '</td>';
            echo '<td>' . $line->note . '</td>'; // expect: xss
        }
    }
}

$plain = new Line('A1');
$basket = new Basket();
$basket->add($plain->withNote($_POST['note']));
$basket->print();
echo $plain->note;
