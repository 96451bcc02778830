<?php
// Reads {"expressions": [...], "inputs": [...]} and prints, for each expression, what it makes of
// each input $x. Texts are in hexadecimal, since neither need be UTF-8.
error_reporting(0);
$job = json_decode(file_get_contents($argv[1]), true);
$outputs = [];
foreach ($job['expressions'] as $expression) {
    $apply = eval("return fn (\$x) => $expression;");
    $outputs[] = array_map(fn ($input) => bin2hex((string) $apply(hex2bin($input))), $job['inputs']);
}
echo json_encode($outputs);
