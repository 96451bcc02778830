<?php
class Reader
{
    public string $current = '';

    public function lines(string $text): Generator
    {
        foreach (explode("\n", $text) as $number => $line) {
            $this->current = $line;
            yield $number;
        }
        $this->current = '';
    }
}
$reader = new Reader();
foreach ($reader->lines($_GET['x']) as $number) {
    echo $reader->current; // expect: xss
}
