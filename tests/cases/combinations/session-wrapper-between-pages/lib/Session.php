<?php
final class Session
{
    public static function put(string $key, mixed $value): void { $_SESSION['app'][$key] = $value; }
    public static function get(string $key): mixed { return $_SESSION['app'][$key] ?? '/'; }
}
session_start();
