<?php
function requested(): Generator
{
    yield 'colour' => $_GET['colour'];
    yield 'size' => $_GET['size'];
}

function all_filters(): Generator
{
    yield 'shop' => 'main';
    yield from requested();
}

function escaped(iterable $values): Generator
{
    foreach ($values as $name => $value) {
        yield $name => htmlspecialchars($value);
    }
}

foreach (all_filters() as $name => $value) {
    echo "<dt>$name</dt>";
    echo "<dd>$value</dd>"; // expect: xss
}
foreach (escaped(all_filters()) as $value) {
    echo "<dd>$value</dd>";
}
echo requested()->current(); // expect: xss
