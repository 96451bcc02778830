<?php
$name = $_GET['name'];
$new = MDB2::connect('mysql://localhost/shop');
$new->queryRow('SELECT id FROM users WHERE name = ' . $new->quote($name));
$new->queryRow("SELECT id FROM users WHERE name = '$name'"); // expect: sqli
$old = DB::connect('mysql://localhost/shop');
echo $old->getOne('SELECT id FROM users WHERE name = ?', [$name]);
$old->getOne("SELECT id FROM users WHERE name = '$name'"); // expect: sqli
