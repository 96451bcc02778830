<?php
$request_cache = array();

function get_request_var($name, $default = '') {
    global $request_cache;
    if (isset($request_cache[$name])) {
        return $request_cache[$name];
    }
    return isset($_REQUEST[$name]) ? $_REQUEST[$name] : $default;
}

function set_request_var($name, $value) {
    global $request_cache;
    $request_cache[$name] = $value;
}

function input_validate_number($value) {
    if ($value !== '' && !is_numeric($value)) {
        die('Validation error');
    }
}

function html_escape($text) {
    return htmlspecialchars($text, ENT_QUOTES, 'UTF-8');
}
