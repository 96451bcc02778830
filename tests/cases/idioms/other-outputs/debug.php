<?php
$name = $_GET['name'];

print_r($_GET); // expect: xss
echo '<pre>' . htmlspecialchars(print_r($_GET, true)) . '</pre>';
var_dump($name); // expect: xss
error_log(var_export($name, true));
file_put_contents('php://output', $name); // expect: xss
file_put_contents('/var/log/names', $name);
$log = fopen('/var/log/names', 'a');
fwrite($log, $name);
echo json_encode(['name' => $name]); // expect: xss
exit($name); // expect: xss
