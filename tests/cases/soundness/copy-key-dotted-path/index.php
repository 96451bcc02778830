<?php
function array_set(array &$data, string $path, $value): void
{
    $node = &$data;
    foreach (explode('.', $path) as $segment) {
        $node = &$node[$segment];
    }
    $node = $value;
}

$config = ['mail' => ['from' => 'shop@example.org']];
$original = $config;
array_set($config, 'mail.from', $_POST['from'] ?? '');
echo '<p>Was ' . $original['mail']['from'] . '</p>';
echo '<p>Now ' . $config['mail']['from'] . '</p>'; // expect: xss
