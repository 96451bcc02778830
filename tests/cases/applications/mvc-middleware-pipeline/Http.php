<?php
class Incoming
{
    private array $attributes = [];

    public function __construct(public array $query, public array $server) {}

    public function with(string $name, $value): self
    {
        $copy = clone $this;
        $copy->attributes[$name] = $value;
        return $copy;
    }

    public function attribute(string $name)
    {
        return $this->attributes[$name] ?? null;
    }
}

class TenantMiddleware
{
    public function handle(Incoming $request, callable $next)
    {
        return $next($request->with('tenant', $request->server['HTTP_X_TENANT'] ?? 'main'));
    }
}

class PageMiddleware
{
    public function handle(Incoming $request, callable $next)
    {
        return $next($request->with('page', (int) ($request->query['page'] ?? 1)));
    }
}
