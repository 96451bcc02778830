<?php
class Database
{
    protected $connection;

    public function __construct($connection)
    {
        $this->connection = $connection;
    }

    public function run($sql, ...$values)
    {
        $values = array_map([$this->connection, 'real_escape_string'], $values);
        return $this->connection->query(vsprintf($sql, $values));
    }

    public function raw($sql)
    {
        return $this->connection->query($sql); // expect: sqli
    }
}

class Pool extends mysqli
{
    public function first($sql)
    {
        return parent::query($sql)->fetch_row(); // expect: sqli
    }
}

$database = new Database(new mysqli());
$database->run("SELECT * FROM a WHERE name = '%s' AND id = %d", $_GET['name'], $_GET['id']);
$database->raw("SELECT * FROM a WHERE name = '{$_GET['name']}'");
echo (new Pool())->first("SELECT * FROM a WHERE id = {$_GET['id']}")[0];
