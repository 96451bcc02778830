<?php
class View
{
    private array $vars = [];

    public function with(string $name, string $value): static
    {
        $this->vars[$name] = $value;
        return $this;
    }

    public function show(string $template): void
    {
        extract($this->vars, EXTR_SKIP);
        require __DIR__ . "/templates/$template.phtml";
    }
}

(new View())->with('clinic', 'Harbour Vets')->with('pet', $_GET['pet'])->show('visit');
