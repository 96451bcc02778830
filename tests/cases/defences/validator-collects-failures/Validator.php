<?php
class Validator
{
    private array $failures = [];

    public function digits(string $label, string $value): void
    {
        if (!ctype_digit($value)) {
            $this->failures[] = "$label must be a number";
        }
    }

    public function required(string $label, string $value): void
    {
        if (trim($value) === '') {
            $this->failures[] = "$label is required";
        }
    }

    public function passes(): bool
    {
        return empty($this->failures);
    }
}
