<?php
$db = mysqli_connect('localhost', 'app', '', 'shop');
$options = ['order' => 'name', 'limit' => 20];
$defaults = $options;
foreach ($_GET as $key => $value) {
    if (array_key_exists($key, $options)) {
        $options[$key] = $value;
    }
}
mysqli_query($db, "SELECT * FROM products ORDER BY {$options['order']}"); // expect: sqli
mysqli_query($db, "SELECT * FROM products ORDER BY {$defaults['order']}");
