<?php
class Certificate
{
    const LAYOUT = <<<'HTML'
        <section title="{course}">
            <h1>{name}</h1>
        </section>
        HTML;

    public static function fill(array $values): string
    {
        return strtr(self::LAYOUT, $values);
    }
}

$name = $_GET['name'] ?? '';
$course = $_GET['course'] ?? '';

echo Certificate::fill(['{name}' => htmlspecialchars($name), '{course}' => htmlspecialchars($course)]);
echo Certificate::fill(['{name}' => $name, '{course}' => 'First aid']); // expect: xss
echo Certificate::fill(['{name}' => 'Sample', '{course}' => strip_tags($course)]); // expect: xss
