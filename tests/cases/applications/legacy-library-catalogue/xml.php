<?php
$in = array();

function import_fields(array $names)
{
    global $in;
    foreach ($names as $name) {
        $value = $_POST[$name] ?? $_GET[$name] ?? '';
        $in[$name] = is_string($value) ? trim($value) : '';
    }
}

function catalogue(): DOMXPath
{
    $doc = new DOMDocument();
    $doc->load(__DIR__ . '/data/books.xml');
    return new DOMXPath($doc);
}
