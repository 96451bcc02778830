<?php
function show($view, array $data) {
    extract($data);
    require __DIR__ . '/views/' . str_replace('.', DIRECTORY_SEPARATOR, $view) . '.php';
}
show('orders.detail', ['note' => $_GET['note']]);
show('orders.thanks', ['note' => 'See you soon']);
