<?php
$name = $_GET['name'];

exec('tar cf out.tar -- ' . escapeshellarg($name));
exec('tar cf out.tar -- "' . escapeshellarg($name) . '"'); // expect: cmdi
exec("tar cf out.tar -- '" . escapeshellarg($name) . "'"); // expect: cmdi
exec("tar cf out.tar -- '" . str_replace("'", '', $name) . "'");
exec('tar cf out.tar -- "' . addslashes($name) . '"'); // expect: cmdi
exec('tar cf out.tar -- ' . str_replace([';', '&'], '', $name)); // expect: cmdi
exec('tar cf out.tar -- ' . escapeshellcmd($name)); // expect: cmdi // expect: cmdi
