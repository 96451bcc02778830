<?php
class Form implements ArrayAccess, IteratorAggregate, JsonSerializable
{
    public function __construct(private array $fields)
    {
    }

    public function offsetExists($name): bool
    {
        return isset($this->fields[$name]);
    }

    public function offsetGet($name): mixed
    {
        return htmlspecialchars($this->fields[$name]);
    }

    public function offsetSet($name, $value): void
    {
        $this->fields[$name] = $value;
    }

    public function offsetUnset($name): void
    {
        unset($this->fields[$name]);
    }

    public function getIterator(): Traversable
    {
        return new ArrayIterator($this->fields);
    }

    public function jsonSerialize(): mixed
    {
        return count($this->fields);
    }
}

$form = new Form($_POST);
echo $form['name'];
foreach ($form as $value) {
    echo $value; // expect: xss
}
