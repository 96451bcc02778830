<?php
$peer = $_POST['peer'];
$port = $_POST['port'];

if (filter_var($peer, FILTER_VALIDATE_IP) !== false) {
    exec("ufw deny from $peer");
} else {
    exec("logger rejected $peer"); // expect: cmdi
}

$checked = filter_var($port, FILTER_VALIDATE_INT, ['options' => ['min_range' => 1, 'default' => 22]]);
exec("ufw limit $checked");
exec("ufw limit $port"); // expect: cmdi
exec('ufw limit ' . filter_var($port, FILTER_SANITIZE_NUMBER_INT));
exec('ufw limit ' . filter_input(INPUT_POST, 'port', FILTER_DEFAULT)); // expect: cmdi
