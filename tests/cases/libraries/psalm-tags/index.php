<?php
interface Store
{
    /** @psalm-taint-sink sql $statement */
    public function run(string $statement, array $values = []): void;
}

/** @psalm-taint-source input */
function queued_name(): string
{
    return queue_pop();
}

/** @psalm-taint-escape html */
function tidied(string $text): string
{
    return native_tidy($text);
}

function save(Store $store): void
{
    $name = queued_name();
    $store->run('INSERT INTO names VALUES (?)', [$name]);
    $store->run("INSERT INTO names VALUES ('" . tidied($name) . "')"); // expect: sqli
    echo '<p>' . tidied($name) . '</p>';
    echo '<p>' . $name . '</p>'; // expect: xss
}
