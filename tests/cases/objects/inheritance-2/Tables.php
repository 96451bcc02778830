<?php
abstract class Table
{
    protected $condition;

    public function __construct($key)
    {
        $this->condition = $this->conditionFor($key);
    }

    abstract protected function conditionFor($key);

    public function sql()
    {
        return 'SELECT * FROM records WHERE ' . $this->condition;
    }
}

class ById extends Table
{
    protected function conditionFor($key)
    {
        return 'id = ' . (int) $key;
    }
}

class ByName extends Table
{
    protected function conditionFor($key)
    {
        return "name = '$key'";
    }
}

class ByEscapedName extends ByName
{
    public function __construct($key)
    {
        parent::__construct(addslashes($key));
    }
}

mysql_query((new ById($_GET['key']))->sql());
mysql_query((new ByName($_GET['key']))->sql()); // expect: sqli
mysql_query((new ByEscapedName($_GET['key']))->sql());
