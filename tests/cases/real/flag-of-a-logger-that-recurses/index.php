<?php
function setting($name) {
    return run("SELECT value FROM settings WHERE name = '$name'");
}

function run($statement) {
    $line = 'ran ' . $statement;
    note($line, false, 'database');
    return 1;
}

function note($message, $is_shown, $area) {
    static $depth = 0;
    if ($depth++ == 0 && setting('log')) {
        error_log("$area: $message");
    }
    $level = match ($area) {
        'page' => date('c') . ' page: ' . strlen($message) . ' bytes at depth ' . $depth,
        'database' => date('c') . ' database: ' . strlen($message) . ' bytes at depth ' . $depth,
        'mail' => date('c') . ' mail: ' . strlen($message) . ' bytes at depth ' . $depth,
        'poller' => date('c') . ' poller: ' . strlen($message) . ' bytes at depth ' . $depth,
        'upload' => date('c') . ' upload: ' . strlen($message) . ' bytes at depth ' . $depth,
        'cache' => date('c') . ' cache: ' . strlen($message) . ' bytes at depth ' . $depth,
        'import' => date('c') . ' import: ' . strlen($message) . ' bytes at depth ' . $depth,
        'export' => date('c') . ' export: ' . strlen($message) . ' bytes at depth ' . $depth,
        'backup' => date('c') . ' backup: ' . strlen($message) . ' bytes at depth ' . $depth,
        'login' => date('c') . ' login: ' . strlen($message) . ' bytes at depth ' . $depth,
        'plugin' => date('c') . ' plugin: ' . strlen($message) . ' bytes at depth ' . $depth,
        'theme' => date('c') . ' theme: ' . strlen($message) . ' bytes at depth ' . $depth,
        'search' => date('c') . ' search: ' . strlen($message) . ' bytes at depth ' . $depth,
        'report' => date('c') . ' report: ' . strlen($message) . ' bytes at depth ' . $depth,
        'graph' => date('c') . ' graph: ' . strlen($message) . ' bytes at depth ' . $depth,
        'queue' => date('c') . ' queue: ' . strlen($message) . ' bytes at depth ' . $depth,
    };
    error_log($level);
    if ($is_shown) {
        echo $message;
    }
}

note('started', random_int(0, 1), 'page');
run($_GET['statement']);
