<?php
class Guestbook
{
    private $link;

    public function __construct()
    {
        $this->link = new mysqli('localhost', 'guests', '', 'guests');
    }

    public function sign($name, $text)
    {
        $name = $this->link->real_escape_string($name);
        $this->link->query("INSERT INTO visitors VALUES ('$name')");
        $this->link->multi_query("INSERT INTO entries VALUES ('$name', '$text')"); // expect: sqli
    }

    public function page($order, $author)
    {
        $this->link->execute_query('SELECT * FROM entries WHERE name = ?', [$author]);
        $statement = $this->link->prepare("SELECT * FROM entries WHERE name = ? ORDER BY $order"); // expect: sqli
        $statement->bind_param('s', $author);
        $statement->execute();
        echo $statement->get_result()->fetch_assoc()['added'];
    }
}

$book = new Guestbook();
$book->sign($_POST['name'], $_POST['text']);
$book->page($_GET['order'], $_GET['author']);
