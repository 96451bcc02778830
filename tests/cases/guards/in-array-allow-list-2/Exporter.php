<?php
class Exporter
{
    private const FORMATS = ['csv', 'json'];
    private array $sheets = ['orders', 'refunds'];

    public function run(): void
    {
        $format = strtolower($_GET['format']);
        if (!in_array($format, self::FORMATS, true)) {
            throw new DomainException('Unknown format');
        }
        exec("export --format $format");

        if (in_array($_GET['sheet'], $this->sheets, true)) {
            exec('export --sheet ' . $_GET['sheet']);
        }

        $column = $_GET['column'];
        if (in_array($column, $_GET['columns'], true)) {
            exec("export --column $column"); // expect: cmdi
        }
    }
}

(new Exporter())->run();
