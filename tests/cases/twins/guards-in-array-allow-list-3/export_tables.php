<?php
final class Exporter
{
    private const OPEN_TABLES = ['parks', 'trees', 'benches'];

    public function run(PDO $city, array $asked, array $offered): void
    {
        foreach ($asked as $table) {
            if (in_array($table, $offered, true)) {
                $city->query("SELECT COUNT(*) FROM $table"); // expect: sqli
            }
            if (!in_array($table, self::OPEN_TABLES, strict: true)) {
                continue;
            }
            $city->query("SELECT * FROM $table");
        }
    }
}

(new Exporter())->run(new PDO('sqlite:city.db'), $_POST['tables'], $_POST['offered']);
