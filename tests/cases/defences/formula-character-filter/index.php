<?php
function evaluate_price(string $formula)
{
    $formula = preg_replace('/[^0-9+*. -]/', '', $formula);
    return eval("return $formula;");
}
function evaluate_weight(string $formula)
{
    $formula = str_ireplace(['exec', 'system', ';'], '', $formula);
    return eval("return $formula;"); // expect: codei
}

$price = evaluate_price($_POST['price']);
$weight = evaluate_weight($_POST['weight']);
