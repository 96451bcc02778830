<?php
class Config
{
    private static array $values = [];

    public static function set(string $name, $value): void
    {
        self::$values[$name] = $value;
    }

    public static function get(string $name)
    {
        return self::$values[$name] ?? null;
    }
}

class Attributes
{
    private array $data = [];

    public function __set($name, $value)
    {
        $this->data[$name] = $value;
    }

    public function __get($name)
    {
        return $this->data[$name] ?? '';
    }
}

Config::set('site', 'Bakery');
Config::set('language', $_GET['language']);
echo Config::get('site');
echo Config::get('language'); // expect: xss

$user = new Attributes();
$user->role = 'member';
$user->name = $_GET['name'];
echo $user->role;
echo $user->name; // expect: xss
