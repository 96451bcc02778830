<?php
class Address
{
    public $town = 'Unknown';
    public $country = 'NL';
}

class Account
{
    public $address;
    public $nickname;

    public function __construct()
    {
        $this->address = new Address();
    }
}

function fill(Account $account)
{
    $account->address->town = $_POST['town'];
    $account->nickname = $_POST['nickname'];
}

$account = new Account();
fill($account);
echo $account->address->country;
echo $account->address?->town; // expect: xss
echo $account->nickname; // expect: xss
$account->nickname = 'anonymous';
echo $account->nickname;
