<?php
class DB
{
    private static $instance;
    private $pdo;

    private function __construct()
    {
        $this->pdo = new PDO('mysql:dbname=rota');
    }

    public static function get()
    {
        if (!self::$instance) {
            self::$instance = new DB();
        }
        return self::$instance;
    }

    public function select($table, $where)
    {
        return $this->pdo->query("SELECT * FROM $table WHERE $where")->fetchAll(); // expect: sqli
    }

    public function insert($table, array $row)
    {
        $columns = implode(', ', array_keys($row));
        $marks = rtrim(str_repeat('?,', count($row)), ',');
        $this->pdo->prepare("INSERT INTO $table ($columns) VALUES ($marks)")->execute(array_values($row));
    }
}
