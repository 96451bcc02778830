<?php
$currentLine = '';

function import_line(string $line): void
{
    global $currentLine;
    $currentLine = $line;
    if (substr_count($line, ';') !== 2) {
        throw new RuntimeException('Expected three columns');
    }
    $currentLine = '';
}

try {
    foreach (explode("\n", $_POST['csv'] ?? '') as $line) {
        import_line($line);
    }
} catch (RuntimeException $e) {
    echo '<p>' . $e->getMessage() . '</p>';
    echo '<p>' . $currentLine . '</p>'; // expect: xss
}
