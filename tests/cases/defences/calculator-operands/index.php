<?php
$left = $_POST['left'];
$right = $_POST['right'];
$operator = $_POST['operator'];

if (!is_numeric($left) || !is_numeric($right)) {
    exit('Numbers only.');
}
if (in_array($operator, ['+', '-', '*'], true)) {
    eval("\$result = $left $operator $right;");
} else {
    eval("\$result = $operator($left, $right);"); // expect: codei
}
echo (float) $result;
