<?php
$config = require __DIR__ . '/config.php';

echo '<h1>' . $config['name'] . '</h1>';
echo '<p>' . $config['language'] . '</p>'; // expect: xss
