<?php
function import(string $name): void
{
    try {
        throw new InvalidArgumentException("Unknown format $name");
    } catch (InvalidArgumentException $e) {
        throw new RuntimeException('Import failed', 0, $e);
    }
}
try {
    import($_GET['x']);
} catch (RuntimeException $e) {
    echo $e->getPrevious()->getMessage(); // expect: xss
}
