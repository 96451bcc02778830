<?php
function find(PDO $db, string $table = 'items', string $order = 'id', string $search = '')
{
    $db->prepare("SELECT * FROM $table WHERE name = ?")->execute([$search]);
    $db->query("SELECT * FROM items ORDER BY $order"); // expect: sqli
}

function first_of($first, ...$others)
{
    return $first;
}

function old_style_join()
{
    return implode(' ', func_get_args());
}

$db = new PDO('sqlite:stock.db');
find($db, search: $_GET['q']);
find($db, ...['order' => $_GET['order']]);

echo first_of('Stock', $_GET['a'], $_GET['b']);
echo first_of(...$_GET['words']); // expect: xss
echo old_style_join('Stock', 'of', $_GET['shop']); // expect: xss
echo htmlspecialchars(flags: ENT_QUOTES, string: $_GET['shop']);
