<?php
function transform(iterable $items, callable $step): Generator
{
    foreach ($items as $position => $item) {
        yield $position => $step($item);
    }
}

function attendees(): Generator
{
    yield 'The organiser';
    yield from explode(';', $_POST['attendees'] ?? '');
}

foreach (transform(attendees(), fn($name) => ucwords(trim($name))) as $name) {
    echo "<li>$name</li>"; // expect: xss
}
foreach (transform(attendees(), fn($name) => htmlentities(trim($name))) as $name) {
    echo "<li>$name</li>";
}
