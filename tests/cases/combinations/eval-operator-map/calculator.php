<?php
const OPERATORS = ['plus' => '+', 'minus' => '-', 'times' => '*'];

$left = filter_input(INPUT_GET, 'left', FILTER_VALIDATE_INT, ['options' => ['default' => 0]]);
$right = filter_input(INPUT_GET, 'right', FILTER_VALIDATE_INT, ['options' => ['default' => 0]]);
$name = $_GET['operator'] ?? 'plus';

$listed = OPERATORS[$name] ?? '+';
$anything = OPERATORS[$name] ?? $name;

eval("\$first = ($left) $listed ($right);");
eval("\$second = ($left) $anything ($right);"); // expect: codei

$label = $_GET['label'] ?? '';
eval('$caption = ' . var_export($label, true) . ';');
eval('$caption = "' . $label . '";'); // expect: codei
