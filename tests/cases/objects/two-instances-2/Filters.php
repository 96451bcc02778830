<?php
class Filter
{
    private $value = '';

    public function set($value)
    {
        $this->value = $value;
    }

    public function sql()
    {
        return "SELECT * FROM cars WHERE make = '{$this->value}'";
    }
}

function filter_for($value)
{
    $filter = new Filter();
    $filter->set($value);
    return $filter;
}

$chosen = filter_for($_GET['make']);
$featured = filter_for('Volvo');
mysql_query($featured->sql());
mysql_query($chosen->sql()); // expect: sqli

$copy = clone $featured;
$copy->set($_GET['other']);
mysql_query($featured->sql());

$same = $featured;
$same->set($_GET['other']);
mysql_query($featured->sql()); // expect: sqli
