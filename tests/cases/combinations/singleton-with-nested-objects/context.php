<?php
class Visitor
{
    public string $agent = '';
    public string $tier = 'anonymous';
}

class Context
{
    private static ?self $instance = null;

    private function __construct(public Visitor $visitor = new Visitor()) {}

    public static function current(): self { return self::$instance ??= new self(); }
}

function record_visit(PDO $db): void
{
    $visitor = Context::current()->visitor;
    $db->exec("INSERT INTO tiers (name) VALUES ('{$visitor->tier}')");
    $db->exec("INSERT INTO agents (name) VALUES ('{$visitor->agent}')"); // expect: sqli
}

Context::current()->visitor->agent = $_SERVER['HTTP_USER_AGENT'] ?? '';
record_visit(new PDO('sqlite:stats.db'));
