<?php
class Bag
{
    private array $held = [];
    public function __set($name, $value) { $this->held[$name] = $value; }
    public function __get($name) { return $this->held[$name]; }
}

class Tags
{
    public function __call($tag, $arguments) { return "<$tag>$arguments[0]</$tag>"; }
    public function __invoke(string $text) { return '<span>' . htmlentities($text) . '</span>'; }
}

$mine = new Bag();
$stock = new Bag();
$mine->motto = $_GET['motto'];
$stock->motto = 'Keep going';
print $stock->motto;
print $mine->motto; // expect: xss

$tags = new Tags();
print $tags->strong($_GET['motto']); // expect: xss
print $tags->strong('Welcome');
print $tags($_GET['motto']);
