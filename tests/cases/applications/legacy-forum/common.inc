<?php
define('TABLE_PREFIX', 'bb_');
$config = array('title' => 'Anglers', 'per_page' => 20);

class sql_db
{
    var $link;
    var $last;

    function sql_db($host)
    {
        $this->link = mysql_connect($host);
    }

    function escape($text)
    {
        return function_exists('mysql_real_escape_string') ? mysql_real_escape_string($text, $this->link) : addslashes($text);
    }
}

function request_var($name, $default = '')
{
    if (isset($_POST[$name])) {
        return $_POST[$name];
    } elseif (isset($_GET[$name])) {
        return $_GET[$name];
    }
    return $default;
}

function message_die($text)
{
    global $config;
    echo "<h1>$config[title]</h1>";
    echo "<p>$text</p>"; // expect: xss
    exit;
}

function redirect($page)
{
    header('Location: http://' . $_SERVER['HTTP_HOST'] . '/forum/' . $page);
    exit;
}

$db = new sql_db('localhost');
