<?php
interface Renderer
{
    public function render(string $text): string;
}

class Escaping implements Renderer
{
    public function __construct(private Renderer $inner)
    {
    }

    public function render(string $text): string
    {
        return $this->inner->render(htmlspecialchars($text));
    }
}

function make(string $kind): Renderer
{
    $plain = new class implements Renderer {
        public function render(string $text): string
        {
            return "<p>$text</p>";
        }
    };
    return $kind === 'safe' ? new Escaping($plain) : $plain;
}

echo make('safe')->render($_GET['text']);
echo make('plain')->render($_GET['text']); // expect: xss

$class = Escaping::class;
echo (new $class(make('plain')))->render($_GET['text']);
