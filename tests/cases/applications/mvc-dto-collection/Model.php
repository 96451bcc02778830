<?php
namespace Orders;

enum Shipping: string
{
    case Post = 'post';
    case Courier = 'courier';
}

final class Line
{
    public function __construct(
        public readonly string $sku,
        public readonly int $quantity,
        public readonly Shipping $shipping,
    ) {}

    public static function fromArray(array $row): self
    {
        return new self(sku: $row['sku'], quantity: (int) $row['quantity'], shipping: Shipping::from($row['shipping']));
    }
}

final class Bag implements \IteratorAggregate
{
    public function __construct(private array $items) {}

    public function map(callable $fn): self
    {
        return new self(array_map($fn, $this->items));
    }

    public function join(string $glue): string
    {
        return implode($glue, $this->items);
    }

    public function getIterator(): \Generator
    {
        yield from $this->items;
    }
}
