<?php
function as_function(string $body): string
{
    return 'return fn($x) => ' . $body . ';';
}

$curve = $_GET['curve'];
$slope = floatval($_GET['slope']);

$line = eval(as_function('$x * ' . $slope));
$free = eval(as_function($curve)); // expect: codei
$length = eval('return strlen($curve);');
$width = eval("return strlen('$curve');"); // expect: codei
