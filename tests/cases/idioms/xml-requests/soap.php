<?php
$order = simplexml_load_string(file_get_contents('php://input'));
$pdo = new PDO('sqlite:orders.db');

$pdo->exec("INSERT INTO orders VALUES ('{$order->customer->name}')"); // expect: sqli
$pdo->exec('INSERT INTO totals VALUES (' . (float) $order->total . ')');
foreach ($order->item as $item) {
    $pdo->exec("INSERT INTO items VALUES ('" . $item['sku'] . "')"); // expect: sqli
}

$document = new DOMDocument();
$document->loadXML($_POST['xml']);
echo $document->getElementsByTagName('title')->item(0)->nodeValue; // expect: xss

$stream = fopen('php://input', 'r');
echo stream_get_contents($stream); // expect: xss
