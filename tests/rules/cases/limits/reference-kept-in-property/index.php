<?php
class Bag
{
    private array $data;

    public function __construct(array &$data) { $this->data = &$data; }

    public function set(string $key, string $value): void { $this->data[$key] = $value; }
}
$data = [];
$bag = new Bag($data);
$bag->set('name', $_GET['x']);
echo $data['name']; // expect: xss
