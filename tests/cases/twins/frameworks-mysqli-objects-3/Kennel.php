<?php
class Kennel
{
    private mysqli $link;

    public function __construct()
    {
        $this->link = new mysqli('localhost', 'kennel', '', 'kennel');
        $this->link->set_charset('utf8mb4');
    }

    public function checkOut(string $dog): void
    {
        $this->link->multi_query("DELETE FROM meals WHERE dog = '$dog'"); // expect: sqli
        $this->link->execute_query('DELETE FROM walks WHERE dog = ?', [$dog]);
        $this->link->real_query("DELETE FROM baths WHERE dog = '" . $this->link->real_escape_string($dog) . "'");
        $this->link->prepare("DELETE FROM stays WHERE dog = '$dog' AND paid = ?")->execute([1]); // expect: sqli
    }
}

(new Kennel())->checkOut($_POST['dog']);
