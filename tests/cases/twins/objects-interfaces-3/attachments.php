<?php
interface Locator
{
    public function locate(string $name): string;
}

final class NestedLocator implements Locator
{
    public function locate(string $name): string { return "/srv/tickets/$name.log"; }
}

final class HashedLocator implements Locator
{
    public function locate(string $name): string { return '/srv/tickets/' . sha1($name) . '.log'; }
}

final class Store
{
    public function __construct(private Locator $locator) {}

    public function path(string $name): string { return $this->locator->locate($name); }
}

$old = new Store(new NestedLocator());
$new = new Store(new HashedLocator());
unlink($old->path($_POST['ticket'])); // expect: path-traversal
unlink($new->path($_POST['ticket']));
