<?php
class InvoiceStore
{
    public function __construct(private PDO $db) {}

    public function find(string $number)
    {
        $statement = $this->db->prepare('SELECT * FROM invoices WHERE number = :n');
        $statement->execute(['n' => $number]);
        return $statement->fetch();
    }
}

class QuoteStore
{
    public function __construct(private PDO $db) {}

    public function find(string $number)
    {
        return $this->db->query("SELECT * FROM quotes WHERE number = '$number'")->fetch(); // expect: sqli
    }
}

class RateStore
{
    public function __construct(private PDO $db) {}

    public function find(string $number)
    {
        return $this->db->query("SELECT * FROM rates WHERE number = '$number'")->fetch();
    }
}
