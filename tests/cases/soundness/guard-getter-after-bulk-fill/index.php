<?php
class Form
{
    public function __construct(private array $data) {}

    public function value(string $name): string
    {
        return trim($this->data[$name] ?? '');
    }

    public function fill(array $data): void
    {
        $this->data = array_merge($this->data, $data);
    }
}

$form = new Form($_GET);
if (!ctype_alnum($form->value('code'))) {
    exit('Invalid code');
}
echo '<p>Code ' . $form->value('code') . '</p>';
$form->fill($_POST);
echo '<p>Code ' . $form->value('code') . '</p>'; // expect: xss
