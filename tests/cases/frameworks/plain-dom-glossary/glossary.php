<?php
$source = new DOMDocument();
$source->load(__DIR__ . '/glossary.xml');
$xpath = new DOMXPath($source);
$word = $_GET['word'];

$a = $xpath->evaluate("count(//entry[term='" . mb_strtolower($word) . "'])"); // expect: xpathi
$b = $xpath->evaluate("count(//entry[term='" . preg_replace('/[^\p{L} ]/u', '', $word) . "'])");
$c = $xpath->query('//entry[' . max(1, (int) $_GET['n']) . ']');
$d = $xpath->query('//entry[' . max(1, $_GET['n']) . ']'); // expect: xpathi

function as_text(string $word): string
{
    $page = new DOMDocument();
    $heading = $page->appendChild($page->createElement('h1'));
    $heading->appendChild($page->createTextNode($word));
    return $page->saveHTML();
}

function as_markup(string $word): string
{
    $page = new DOMDocument();
    $page->loadHTML("<h1>$word</h1>");
    return $page->saveHTML();
}

echo as_text($word);
echo as_markup($word); // expect: xss

$entry = simplexml_load_string($_POST['entry']);
echo '<p>' . $entry->definition . '</p>'; // expect: xss
echo '<p>' . (int) $entry['revision'] . '</p>';
