<?php
class Validator
{
    private array $errors = [];
    private array $missing = [];

    public function __construct(private array $input) {}

    public function required(string ...$fields): self
    {
        foreach ($fields as $field) {
            if (trim($this->input[$field] ?? '') === '') {
                $this->missing[] = ucfirst($field) . ' is required';
            }
        }
        return $this;
    }

    public function email(string $field): self
    {
        $value = $this->input[$field] ?? '';
        if (filter_var($value, FILTER_VALIDATE_EMAIL) === false) {
            $this->errors[$field] = "$value is not an email address";
        }
        return $this;
    }

    public function errors(): array { return $this->errors; }

    public function missing(): array { return $this->missing; }
}
