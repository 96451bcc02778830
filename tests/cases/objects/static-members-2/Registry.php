<?php
class Input
{
    private static array $values = [];

    public static function capture(): void
    {
        static::$values = ['user' => $_GET['user'], 'page' => (int) $_GET['page']];
    }

    public static function user(): string
    {
        return self::$values['user'];
    }

    public static function page(): int
    {
        return self::$values['page'];
    }
}

class Defaults
{
    public static array $values = ['user' => 'guest'];
}

Input::capture();
mysql_query("SELECT * FROM visits WHERE user = '" . Input::user() . "'"); // expect: sqli
mysql_query("SELECT * FROM visits WHERE user = '" . Defaults::$values['user'] . "' LIMIT " . Input::page());
