<?php
abstract class Register
{
    abstract protected function literal(string $key): string;

    final public function lookup(string $key): string
    {
        return 'SELECT owner FROM vehicles WHERE tag = ' . $this->literal($key);
    }
}

class PlateRegister extends Register
{
    protected function literal(string $key): string { return "'$key'"; }
}

class UpperPlateRegister extends PlateRegister
{
    protected function literal(string $key): string { return parent::literal(strtoupper($key)); }
}

class SerialRegister extends PlateRegister
{
    protected function literal(string $key): string { return parent::literal((string) intval($key)); }
}

class TrailerRegister extends SerialRegister {}

$office = new PDO('sqlite:vehicles.db');
$office->query((new UpperPlateRegister())->lookup($_GET['tag'])); // expect: sqli
$office->query((new TrailerRegister())->lookup($_GET['tag']));
