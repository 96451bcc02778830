<?php
class Catalogue
{
    private PDO $database;

    public function __construct(PDO $database)
    {
        $this->database = $database;
    }

    public function byTitle(string $words): array
    {
        $sql = "SELECT id, title FROM books WHERE title LIKE '%$words%'";
        return $this->database->query($sql)->fetchAll(); // expect: sqli
    }

    public function byAuthor(string $author): array
    {
        $statement = $this->database->prepare('SELECT id, title FROM books WHERE author = ?');
        $statement->execute([$author]);
        return $statement->fetchAll();
    }

    public function reviews(string $book): array
    {
        // Escaping quotes protects nothing where the value stands outside quotes.
        $sql = 'SELECT stars FROM reviews WHERE book = ' . addslashes($book);
        return $this->database->query($sql)->fetchAll(); // expect: sqli
    }

    public function stock(string $book): int
    {
        $sql = 'SELECT copies FROM stock WHERE book = ' . (int) $book;
        return (int) $this->database->query($sql)->fetchColumn();
    }
}
