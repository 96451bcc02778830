<?php
namespace App\Services;

class Exporter
{
    public function run(string $format, $year): void
    {
        shell_exec("export-orders --year $year");
        shell_exec("export-orders --format $format"); // expect: cmdi
    }
}
