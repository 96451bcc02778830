<?php
class Visit
{
    public $page;
    public $started = 0;

    public function __destruct()
    {
        mysql_query("INSERT INTO visits VALUES ('$this->page')"); // expect: sqli
        mysql_query("INSERT INTO times VALUES ($this->started)");
    }
}

$visit = new Visit();
$visit->page = $_SERVER['REQUEST_URI'];
$visit->started = time();
