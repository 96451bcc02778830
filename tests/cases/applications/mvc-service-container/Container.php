<?php
final class Container
{
    private array $factories = [];
    private array $shared = [];

    public function bind(string $id, Closure $factory): void
    {
        $this->factories[$id] = $factory;
    }

    public function get(string $id)
    {
        return $this->shared[$id] ??= ($this->factories[$id])($this);
    }
}
