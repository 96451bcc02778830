<?php
class Select
{
    private array $conditions = [];
    private array $bindings = [];
    private string $order = 'id';

    public function __construct(private string $table) {}

    public static function from(string $table): static
    {
        return new static($table);
    }

    public function where(string $column, $value): static
    {
        $this->conditions[] = "$column = ?";
        $this->bindings[] = $value;
        return $this;
    }

    public function whereSql(string $fragment): static
    {
        $this->conditions[] = $fragment;
        return $this;
    }

    public function orderBy(string $column): static
    {
        $this->order = $column;
        return $this;
    }

    public function bindings(): array
    {
        return $this->bindings;
    }

    public function sql(): string
    {
        return "SELECT * FROM {$this->table} WHERE " . implode(' AND ', $this->conditions ?: ['1']) . " ORDER BY {$this->order}";
    }
}
