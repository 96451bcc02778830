<?php
class Bag
{
    private array $values = [];

    public function __set($name, $value)
    {
        $this->values[$name] = $value;
    }

    public function __get($name)
    {
        return $this->values[$name];
    }
}

class Tags
{
    public function __call($tag, $arguments)
    {
        return "<$tag>" . $arguments[0] . "</$tag>";
    }

    public static function __callStatic($tag, $arguments)
    {
        return "<$tag>" . htmlspecialchars($arguments[0]) . "</$tag>";
    }

    public function __invoke($text)
    {
        return "<p>$text</p>";
    }
}

$request = new Bag();
$request->colour = $_GET['colour'];
$site = new Bag();
$site->colour = 'green';
$tags = new Tags();

echo $request->colour; // expect: xss
echo $site->colour;
echo $tags->em($_GET['word']); // expect: xss
echo Tags::em($_GET['word']);
echo $tags($_GET['word']); // expect: xss
