<?php
require 'Container.php';
require 'Stores.php';

$app = new Container();
$app->bind('db', fn () => new PDO('sqlite:billing.db'));
$app->bind('invoices', fn ($c) => new InvoiceStore($c->get('db')));
$app->bind('quotes', fn ($c) => new QuoteStore($c->get('db')));
$app->bind('rates', fn ($c) => new RateStore($c->get('db')));

$found = $app->get('invoices')->find($_GET['number']) ?: $app->get('quotes')->find($_GET['number']);
$rate = $app->get('rates')->find('standard');
echo $found ? 'Document found' : 'Nothing found';
