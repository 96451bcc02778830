<?php
// The yardstick for speed: PHP's own parser, on each file of the list in $argv[1].
foreach (file($argv[1], FILE_IGNORE_NEW_LINES) as $path) {
    try {
        token_get_all(file_get_contents($path), TOKEN_PARSE);
    } catch (CompileError $error) {
        fwrite(STDERR, "$path: {$error->getMessage()}\n");
    }
}
