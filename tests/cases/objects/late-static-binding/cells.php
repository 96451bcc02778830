<?php
class Cell
{
    public static function make(): static
    {
        return new static();
    }

    public static function late(string $text): string
    {
        return static::encode($text);
    }

    public static function early(string $text): string
    {
        return self::encode($text);
    }

    protected static function encode(string $text): string
    {
        return htmlspecialchars($text);
    }

    public function show(string $text): string
    {
        return static::encode($text);
    }
}

class RawCell extends Cell
{
    protected static function encode(string $text): string
    {
        return $text;
    }
}

echo Cell::late($_GET['text']);
echo RawCell::late($_GET['text']); // expect: xss
echo RawCell::early($_GET['text']);
echo RawCell::make()->show($_GET['text']); // expect: xss
