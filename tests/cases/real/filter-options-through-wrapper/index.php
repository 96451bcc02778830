<?php
function checked($name, $filter, $options) {
    $value = filter_var($_GET[$name], $filter, $options);
    if ($value === false) {
        error_log('A request had a bad ' . $name . ' on ' . date('Y-m-d') . ' at ' . date('H:i'));
        header('HTTP/1.1 400 Bad Request');
        exit('Bad request');
    }
    return $value;
}

echo checked('a', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^[a-z]+$/']]);
echo checked('b', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^[0-9]+$/']]);
echo checked('c', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^(up|down)$/']]);
echo checked('d', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^[a-f]+$/']]);
echo checked('e', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^(all|[0-9]+)$/']]);
echo checked('f', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^[A-Z]+$/']]);
echo checked('g', FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/[a-z]+/']]); // expect: xss
