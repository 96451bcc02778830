<?php
final class Ensure
{
    public static function identifier(string $value): void
    {
        preg_match('/^[a-z][a-z0-9_]{0,30}\z/i', $value) or self::fail('Not an identifier');
    }

    public static function shorterThan(string $value, int $length): void
    {
        strlen($value) < $length or self::fail('Too long');
    }

    private static function fail(string $reason): never
    {
        throw new DomainException($reason);
    }
}

$schema = $_POST['schema'] ?? '';
$table = $_POST['table'] ?? '';
try {
    Ensure::identifier($schema);
    Ensure::shorterThan($table, 64);
    exec("mysqldump $schema > /srv/backup/all.sql");
    exec("mysqldump $schema $table > /srv/backup/one.sql"); // expect: cmdi
} catch (DomainException $problem) {
    echo '<p>' . $problem->getMessage() . '</p>';
    echo '<p>Could not back up ' . $schema . '</p>'; // expect: xss
}
