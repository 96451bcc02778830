<?php
class Address
{
    public function __construct(public string $town, public string $country = 'Chile') {}
}

class Parcel
{
    public function __construct(public Address $to, protected string $service = 'Standard') {}

    public function service(): string { return $this->service; }
}

$parcel = new Parcel(service: 'Express', to: new Address($_POST['town']));
print "<p>{$parcel->to->town}</p>"; // expect: xss
print "<p>{$parcel->to->country}</p>";
print "<p>{$parcel->service()}</p>";
