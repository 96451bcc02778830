<?php
// Runs one program of random_php.py on many requests, and prints the lines that let `<` through.
error_reporting(0);

function coin(): bool
{
    if (++$GLOBALS['tosses'] > 300) {
        throw new Error('the program loops for too long');
    }
    return mt_rand(0, 1) === 1;
}

require $argv[1];

$values = ['<u', '<v', 'x', 'abc', ''];
$lines = [];
for ($run = 0; $run < 150; $run++) {
    mt_srand($run);
    $tosses = 0;
    C::$t = '';
    $_GET = ['u' => $values[mt_rand(0, 4)], 'v' => $values[mt_rand(0, 4)]];
    ob_start();
    try {
        main();
    } catch (Throwable $ended) {
    }
    preg_match_all('/^\[(\d+):.*</m', ob_get_clean(), $found);
    $lines += array_flip($found[1]);
}
echo json_encode(array_keys($lines));
