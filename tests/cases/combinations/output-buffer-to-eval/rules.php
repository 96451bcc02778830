<?php
function compile_rule($threshold): string
{
    ob_start();
    echo 'return $temperature > ';
    echo $threshold;
    echo ';';
    return ob_get_clean();
}

$temperature = 21.5;
$limit = $_POST['limit'] ?? '30';

$rounded = eval(compile_rule(round((float) $limit, 1)));
$asTyped = eval(compile_rule($limit)); // expect: codei
echo $rounded || $asTyped ? 'Too warm' : 'Fine';
