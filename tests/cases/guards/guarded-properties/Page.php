<?php
class Page
{
    private $id;
    private $tab;

    public function __construct(array $query)
    {
        $this->id = $query['id'];
        $this->tab = $query['tab'];
    }

    private function valid(): bool
    {
        return ctype_digit($this->id);
    }

    public function show(): void
    {
        if (!$this->valid()) {
            return;
        }
        echo $this->id;
        echo $this->tab; // expect: xss
        echo match ($this->tab) {
            'info', 'photos' => $this->tab,
            default => 'info',
        };
    }
}

(new Page($_GET))->show();
