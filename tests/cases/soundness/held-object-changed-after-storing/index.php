<?php
class Customer
{
    public string $name = 'Guest';
}
class Order
{
    public function __construct(private Customer $customer) {}

    public function customer(): Customer
    {
        return $this->customer;
    }
}

$customer = new Customer();
$order = new Order($customer);
$sample = new Order(new Customer());
$order->customer()->name = $_POST['name'] ?? '';
echo '<p>' . $sample->customer()->name . '</p>';
echo '<p>' . $customer->name . '</p>'; // expect: xss
