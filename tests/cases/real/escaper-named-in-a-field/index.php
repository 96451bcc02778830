<?php
class Store {
    protected $escaper = 'addslashes';
    protected $tidier = 'trim';
    public function quoted($text) { $escape = $this->escaper; return "'" . $escape($text) . "'"; }
    public function tidied($text) { $tidy = $this->tidier; return "'" . $tidy($text) . "'"; }
}
function find(Store $store, mysqli $db) {
    $db->query('SELECT 1 FROM bikes WHERE name = ' . $store->quoted($_GET['name']));
    $db->query('SELECT 1 FROM bikes WHERE name = ' . $store->tidied($_GET['name'])); // expect: sqli
}
