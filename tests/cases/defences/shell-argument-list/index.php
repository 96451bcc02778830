<?php
function command_line(string $program, array $arguments): string
{
    return $program . ' ' . implode(' ', array_map('escapeshellarg', $arguments));
}
function quoted_line(string $program, array $arguments): string
{
    return $program . ' "' . implode('" "', $arguments) . '"';
}

$arguments = ['-c', '-F', '--', $_GET['needle'], '/var/log/shop.log'];
exec(command_line('grep', $arguments), $first);
exec(quoted_line('grep', $arguments), $second); // expect: cmdi
