<?php
function export_csv() {}
function export_xml() {}

$exporter = 'export_' . $_GET['format'];
$exporter();

$anything = $_GET['format'] . '';
$anything(); // expect: codei
