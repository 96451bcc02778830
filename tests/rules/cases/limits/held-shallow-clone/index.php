<?php
class Address
{
    public string $street = 'Main Street 1';
}
class Shipment
{
    public Address $address;
    public string $note = 'none';

    public function __construct()
    {
        $this->address = new Address();
    }
}

$template = new Shipment();
$copy = clone $template;
$copy->note = $_POST['note'] ?? '';
$copy->address->street = $_POST['street'] ?? '';
echo '<p>' . $template->note . '</p>';
echo '<p>' . $template->address->street . '</p>'; // expect: xss
