<?php
class Markup
{
    private array $pieces = [];

    public static function start(): self
    {
        return new self();
    }

    public function text(string $text): self
    {
        $this->pieces[] = htmlspecialchars($text);
        return $this;
    }

    public function raw(string $html): self
    {
        $this->pieces[] = $html;
        return $this;
    }

    public function build(): string
    {
        return implode('', $this->pieces);
    }
}

echo Markup::start()->raw('<p>')->text($_GET['bio'])->raw('</p>')->build();
echo Markup::start()->text('Bio')->raw($_GET['bio'])->text('.')->build(); // expect: xss

$kept = Markup::start();
$kept->text('Motto')->raw($_GET['motto']);
echo $kept->build(); // expect: xss
