<?php
$seen = [];

function remember($name, $value) {
    global $seen;
    $seen[$name] = $value;
    $_GET[$name] = $value;
}
function parameter($name, $default = '') {
    global $seen;
    if (isset($seen[$name])) {
        return $seen[$name];
    } elseif (isset($_GET[$name])) {
        remember($name, $_GET[$name]);
        return $_GET[$name];
    }
    return $default;
}
function is_blank($name) {
    if (isset($_GET[$name])) {
        $value = $_GET[$name];
        if (!empty($value)) return false;
    }
    return true;
}
function number($name) {
    if (is_blank($name)) {
        remember($name, parameter($name));
        return parameter($name);
    }
    $value = filter_var($_GET[$name], FILTER_VALIDATE_INT);
    if ($value === false) exit('Not a number');
    remember($name, $value);
    return $value;
}

echo parameter('tray'); // expect: xss
echo number('tray');
echo parameter('tray');
echo number('tray');
echo parameter('shelf'); // expect: xss
