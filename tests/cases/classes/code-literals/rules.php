<?php
$value = $_GET['value'];

eval('$a = ' . var_export($value, true) . ';');
eval("\$a = '" . addslashes($value) . "';");
eval('$a = "' . addslashes($value) . '";'); // expect: codei
assert("strlen('$value') > 0"); // expect: codei
