<?php
class Sorter
{
    const COLUMNS = ['name' => 'Name', 'age' => 'Age'];
    private static $directions = ['asc', 'desc'];

    public function column($given)
    {
        if (!isset(self::COLUMNS[$given])) {
            return 'name';
        }
        return $given;
    }

    public function direction($given)
    {
        return in_array(strtolower($given), self::$directions) ? $given : 'asc';
    }

    public function group($given)
    {
        return in_array($given, array_keys(self::COLUMNS), true) ? $given : null;
    }

    public function label($given)
    {
        return self::COLUMNS[$given] ?? $given;
    }
}

$sorter = new Sorter();
mysql_query('SELECT * FROM a ORDER BY ' . $sorter->column($_GET['c']) . ' ' . $sorter->direction($_GET['d']));
mysql_query('SELECT * FROM a GROUP BY ' . $sorter->group($_GET['g']));
echo $sorter->label($_GET['c']); // expect: xss
