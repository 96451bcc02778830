<?php
class Field
{
    public string $value = '';
}
class Form
{
    private array $fields = [];

    public function add(Field $field): void { $this->fields[] = $field; }

    public function render(): void
    {
        foreach ($this->fields as $field) {
            echo $field->value; // expect: xss
        }
    }
}
$form = new Form();
$field = new Field();
$form->add($field);
$field->value = $_GET['x'];
$form->render();
