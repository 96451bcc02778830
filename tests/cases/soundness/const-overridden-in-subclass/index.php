<?php
class Field
{
    const PLAIN = 'plain';
    const RICH = 'rich';
    const FORMAT = self::PLAIN;

    public function format(string $value): string
    {
        return static::FORMAT === self::RICH ? $value : htmlspecialchars($value);
    }
}
class EditorField extends Field
{
    const FORMAT = self::RICH;
}

echo (new Field())->format($_POST['summary']);
echo (new EditorField())->format($_POST['details']); // expect: xss
