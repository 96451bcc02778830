<?php
final class Ensure
{
    public static function uuid(string $value): void
    {
        if (preg_match('/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/D', $value) !== 1) {
            throw new InvalidArgumentException('Not a UUID');
        }
    }
}

$pdo = new PDO('pgsql:dbname=devices');
$device = $_GET['device'];
try {
    Ensure::uuid($device);
    $pdo->exec("UPDATE devices SET seen = now() WHERE id = '$device'");
} catch (InvalidArgumentException $e) {
    $pdo->exec("INSERT INTO rejected (device) VALUES ('$device')"); // expect: sqli
}
