<?php
function db() {
    static $c = null;
    if ($c === null) {
        $c = mysqli_connect('localhost', 'ads', '', 'ads');
        mysqli_set_charset($c, 'utf8mb4');
    }
    return $c;
}

function sql_quote($v) {
    return is_int($v) ? $v : "'" . mysqli_real_escape_string(db(), $v) . "'";
}

function sql_escape($v) {
    return mysqli_real_escape_string(db(), $v);
}
