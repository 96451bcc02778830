<?php
class Contact
{
    public string $city = 'Leeds';
    public string $country = 'UK';
}

$billing = new Contact();
$shipping = new Contact();
$target = isset($_POST['for_shipping']) ? $shipping : $billing;
$target->city = $_POST['city'] ?? '';
echo '<p>' . $shipping->country . '</p>';
echo '<p>' . $shipping->city . '</p>'; // expect: xss
