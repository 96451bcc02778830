<?php
define('PARAM_RAW', 'raw');
define('PARAM_INT', 'int');
define('PARAM_ALPHA', 'alpha');
define('PARAM_TRIMMED', 'trimmed');

function clean_value($value, $type) {
    switch ($type) {
        case PARAM_INT:
            return (int) $value;
        case PARAM_ALPHA:
            return preg_replace('/[^a-zA-Z]/', '', $value);
        case PARAM_TRIMMED:
            return trim($value);
        case PARAM_RAW:
            return $value;
    }
    throw new InvalidArgumentException('Unknown type');
}

function optional_value($name, $default, $type) {
    if (!isset($_REQUEST[$name])) {
        return $default;
    }
    return clean_value($_REQUEST[$name], $type);
}
