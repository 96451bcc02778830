<?php
class Tenant
{
    protected static $schema = 'main';
    protected static $shard = 0;

    public static function choose(string $schema, string $shard): void
    {
        static::$schema = $schema;
        static::$shard = (int) $shard;
    }
}

class Payroll extends Tenant
{
    public static function bySchema(): string { return 'SELECT pay FROM ' . parent::$schema . '.staff'; }
    public static function byShard(): string { return 'SELECT pay FROM staff_' . parent::$shard; }
}

$hr = new PDO('sqlite:hr.db');
Tenant::choose($_COOKIE['schema'], $_COOKIE['shard']);
$hr->query(Payroll::bySchema()); // expect: sqli
$hr->query(Payroll::byShard());
