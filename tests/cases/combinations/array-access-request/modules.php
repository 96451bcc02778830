<?php
class Input implements ArrayAccess
{
    public function __construct(private array $values) {}

    public function offsetExists(mixed $key): bool { return isset($this->values[$key]); }
    public function offsetGet(mixed $key): mixed { return $this->values[$key] ?? null; }
    public function offsetSet(mixed $key, mixed $value): void { $this->values[$key] = $value; }
    public function offsetUnset(mixed $key): void { unset($this->values[$key]); }
    public function number(string $key): int { return (int) $this[$key]; }
}

$request = new Input($_GET);
$defaults = new Input(['module' => 'dashboard']);

include_once 'modules/' . $defaults['module'] . '/main.php';
include_once 'modules/' . $request['module'] . '/main.php'; // expect: file-include
include_once 'steps/step' . $request->number('step') . '.php';
