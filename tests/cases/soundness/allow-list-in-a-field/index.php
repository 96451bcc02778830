<?php
class Picker
{
    public function __construct(private array $choices) {}

    public function show(): void
    {
        $chosen = $_GET['choice'];
        if (in_array($chosen, $this->choices, true)) {
            echo $chosen; // expect: xss
        }
    }

    public function label(): void
    {
        $chosen = $_GET['choice'];
        if (in_array($chosen, $this->choices, true)) {
            echo $chosen;
        }
    }
}

(new Picker($_GET['choices']))->show();
(new Picker(['red', 'green']))->label();
