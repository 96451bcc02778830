<?php
$log = fopen('../data/visits.log', 'a');
fwrite($log, date('c') . ' ' . $_SERVER['HTTP_USER_AGENT'] . "\n");
file_put_contents(__DIR__ . '/../pages/' . md5($_POST['page']) . '.html', $_POST['text']);
mkdir(__DIR__ . '/../albums/' . basename($_POST['album']));
