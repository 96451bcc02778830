<?php
final class Ensure
{
    public static function token(string $value): void
    {
        if (ctype_alnum($value)) {
            return;
        }
        self::refuse();
    }

    public static function tokenOrWarn(string $value): void
    {
        if (ctype_alnum($value)) {
            return;
        }
        error_log('Odd scan name');
    }

    private static function refuse(): never
    {
        throw new InvalidArgumentException('Bad scan name');
    }
}

$before = $_GET['before'];
$after = $_GET['after'];
Ensure::tokenOrWarn($before);
Ensure::token($after);
$first = fopen("/srv/scans/$before.dcm", 'rb'); // expect: path-traversal
$second = fopen("/srv/scans/$after.dcm", 'rb');
