<?php
$template = '<p>Dear {name}, your code is {code}.</p>';

echo str_replace('{name}', $_POST['name'], $template); // expect: xss
echo str_replace($_POST['name'], 'reader', $template);
echo strtr($template, ['{name}' => htmlspecialchars($_POST['name']), '{code}' => (int) $_POST['code']]);
echo strtr($template, ['{name}' => $_POST['name']]); // expect: xss
echo preg_replace_callback('/\{(\w+)\}/', fn($found) => $_POST[$found[1]], $template); // expect: xss
echo preg_replace_callback('/\{(\w+)\}/', fn($found) => strtoupper($found[1]), $template);
