<?php
$operation = $_GET['operation'];
$operand = $_GET['operand'];

eval("\$result = $operand;"); // expect: codei
$compare = create_function('$a, $b', 'return $a["' . $_GET['field'] . '"] <=> $b;'); // expect: codei
call_user_func($operation, 2); // expect: codei
call_user_func('abs', $operand);

if (in_array($operation, ['sqrt', 'floor', 'ceil'], true) && is_numeric($operand)) {
    eval("\$result = $operation($operand);");
}
