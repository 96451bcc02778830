<?php
class Catalogue
{
    private SimpleXMLElement $xml;

    public function __construct()
    {
        $this->xml = simplexml_load_file(__DIR__ . '/books.xml');
    }

    public function byIsbn(string $isbn): array
    {
        $isbn = preg_replace('/[^0-9X]/', '', $isbn);
        return $this->xml->xpath("/books/book[isbn='$isbn']");
    }

    public function byTitle(string $title): array
    {
        $title = preg_replace('/\s+/', ' ', $title);
        return $this->xml->xpath("/books/book[contains(title, '$title')]"); // expect: xpathi
    }
}

$catalogue = new Catalogue();
$hits = [...$catalogue->byIsbn($_GET['q']), ...$catalogue->byTitle($_GET['q'])];
echo count($hits) . ' books found';
