<?php
final class Text
{
    const TRIM = 1;
    const ESCAPE = 2;
    const LOWER = 4;

    public static function clean(string $value, int $flags = self::TRIM): string
    {
        if ($flags & self::TRIM) {
            $value = trim($value);
        }
        if ($flags & self::LOWER) {
            $value = strtolower($value);
        }
        return ($flags & self::ESCAPE) ? htmlspecialchars($value) : $value;
    }
}

echo Text::clean($_GET['tag'], Text::TRIM | Text::LOWER); // expect: xss
echo htmlspecialchars(Text::clean($_GET['tag'], Text::TRIM | Text::LOWER));
