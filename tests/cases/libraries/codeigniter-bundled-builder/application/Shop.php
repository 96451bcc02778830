<?php
class Shop extends CI_Controller {
    public function find(CI_DB_query_builder $db) {
        $db->where('name', $_GET['name'])->get('goods');
        $db->query('SELECT 1 FROM goods WHERE id = ' . $_GET['id']); // expect: sqli
        echo '<a href="/goods/' . url_title($_GET['name']) . '">';
        echo '<a href="/goods/' . $_GET['name'] . '">'; // expect: xss
    }
}
