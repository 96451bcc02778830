<?php
class Config
{
    protected $items = ['site' => 'Allotment society', 'layout' => 'wide'];

    public function set($key, $value)
    {
        $this->items[$key] = $value;
        return $this;
    }

    public function get($key, $fallback = null)
    {
        return array_key_exists($key, $this->items) ? $this->items[$key] : $fallback;
    }
}

class Registry
{
    private static $entries = [];

    public static function put($name, $entry)
    {
        self::$entries[$name] = $entry;
    }

    public static function fetch($name)
    {
        return self::$entries[$name] ?? null;
    }
}
