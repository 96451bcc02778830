<?php
$stream = fopen('php://memory', 'r+');
fputcsv($stream, ['name', $_GET['x']]);
rewind($stream);
echo '<pre>' . stream_get_contents($stream) . '</pre>'; // expect: xss
