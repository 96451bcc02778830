<?php
$any = $_GET['exporter'];
new $any($_GET['file']); // expect: codei

$listed = $_GET['format'];
if (in_array($listed, ['CsvExporter', 'PdfExporter'], true)) {
    new $listed($_GET['file']);
}
register_shutdown_function($_GET['after']); // expect: codei
register_shutdown_function('flush', $_GET['after']);
(new ReflectionFunction($_GET['task']))->invoke(); // expect: codei
