<?php
final class RingBook extends SQLite3
{
    public function __construct()
    {
        $this->open('/srv/rings.db');
    }

    public function species(string $name)
    {
        return $this->querySingle("SELECT id FROM species WHERE name = '" . addslashes($name) . "'"); // expect: sqli
    }

    public function site(string $name)
    {
        return $this->querySingle("SELECT id FROM site WHERE name = '" . self::escapeString($name) . "'");
    }

    public function ringer(string $name)
    {
        return $this->querySingle("SELECT id FROM ringer WHERE name = '" . str_replace("'", "''", $name) . "'");
    }

    public function weigh(string $ring, string $grams): void
    {
        $this->exec('UPDATE bird SET grams = ' . self::escapeString($grams)); // expect: sqli
        $this->exec('UPDATE bird SET grams = ' . round((float) $grams, 1));
        $this->exec("UPDATE bird SET ring = x'" . bin2hex($ring) . "'");
        $this->exec("UPDATE bird SET ring = '" . str_pad($ring, 10, '0', STR_PAD_LEFT) . "'"); // expect: sqli
    }
}

$book = new RingBook();
$book->species($_POST['species']);
$book->site($_POST['site']);
$book->ringer($_POST['ringer']);
$book->weigh($_POST['ring'], $_POST['grams']);
