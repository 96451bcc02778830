<?php
function field(string $name, bool $escape = true): string
{
    $value = $_POST[$name] ?? '';
    return $escape ? htmlspecialchars($value) : $value;
}

function input(string $name, string $type = 'text')
{
    $value = $_GET[$name];
    switch ($type) {
        case 'int':
            return (int) $value;
        case 'html':
            return htmlspecialchars($value);
    }
    return $value;
}

function cell(string $text, array $options = []): string
{
    if (empty($options['raw'])) {
        $text = htmlspecialchars($text);
    }
    return "<td>$text</td>";
}

echo field('a');
echo field('a', false); // expect: xss
echo input('a', 'int') . input('a', 'html');
echo input('a'); // expect: xss
echo cell($_GET['a']);
echo cell($_GET['a'], ['raw' => true]); // expect: xss
