<?php
function audit_write(string $entry): void
{
    error_log(date('c') . ' ' . $entry . "\n", 3, '/var/log/bookshop/audit.log');
}

// A line break in an entry would let its author forge the next one.
function audit_clean(string $text): string
{
    return strtr($text, "\r\n", '  ');
}
