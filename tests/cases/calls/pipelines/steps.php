<?php
function pipe($value, callable ...$steps)
{
    foreach ($steps as $step) {
        $value = $step($value);
    }
    return $value;
}

function compose(callable $first, callable $second): Closure
{
    return fn($value) => $second($first($value));
}

echo pipe($_GET['a'], 'trim', 'ucfirst'); // expect: xss
echo pipe('fixed', 'trim', 'ucfirst');
echo compose('trim', 'htmlspecialchars')($_GET['a']);
echo compose('htmlspecialchars', 'html_entity_decode')($_GET['a']); // expect: xss
echo (fn() => $_GET['a'])(); // expect: xss
