<?php
class Database
{
    private $pdo;
    private $statement;

    public function __construct() { $this->pdo = new PDO('mysql:'); }
    public function query($sql) { $this->statement = $this->pdo->prepare($sql); }
    public function bind($name, $value) { $this->statement->bindValue($name, $value); }
    public function execute() { return $this->statement->execute(); }

    public function all()
    {
        $this->execute();
        return $this->statement->fetchAll(PDO::FETCH_OBJ);
    }
}

class Recipes
{
    protected $table = 'recipes';
    private $db;

    public function __construct() { $this->db = new Database(); }

    public function add($title, $minutes)
    {
        $this->db->query("INSERT INTO {$this->table} (title, minutes) VALUES (:title, :minutes)");
        $this->db->bind(':title', $title);
        $this->db->bind(':minutes', $minutes);
        $this->db->execute();
    }

    public function all()
    {
        $this->db->query('SELECT * FROM ' . $this->table);
        return $this->db->all();
    }
}
