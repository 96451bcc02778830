<?php
trait FindsByCode
{
    public static function lookupSql(string $code): string
    {
        return 'SELECT * FROM ' . static::TABLE . ' WHERE code = ' . static::literal($code);
    }
}

abstract class Record
{
    use FindsByCode;

    protected static function literal(string $value): string { return "'" . $value . "'"; }
}

final class Voucher extends Record
{
    const TABLE = 'vouchers';
}

final class Locker extends Record
{
    const TABLE = 'lockers';

    protected static function literal(string $value): string { return (string) intval($value); }
}

$db = new SQLite3('gym.db');
$db->querySingle(Locker::lookupSql($_GET['code']));
$db->querySingle(Voucher::lookupSql($_GET['code'])); // expect: sqli
