<?php
use Orders\{Bag, Line};

require __DIR__ . '/Model.php';
$pdo = new PDO('sqlite:orders.db');
$lines = (new Bag($_POST['lines']))->map(Line::fromArray(...));

foreach ($lines as $line) {
    $pdo->exec("UPDATE totals SET n = n + {$line->quantity} WHERE method = '{$line->shipping->value}'");
    $pdo->exec("UPDATE stock SET n = n - {$line->quantity} WHERE sku = '{$line->sku}'"); // expect: sqli
}
echo $lines->map(fn (Line $l) => "<li>{$l->sku}</li>")->join(''); // expect: xss
echo $lines->map(fn (Line $l) => "<li>{$l->quantity}</li>")->join('');
