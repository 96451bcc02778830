<?php
class Feed
{
    private $address = 'https://news.example/rss';

    public function pointAt(string $address): void { $this->address = $address; }
    public function address(): string { return $this->address; }
}

function new_feed(): Feed
{
    return new Feed();
}

$house = new_feed();
$personal = new_feed();
$personal->pointAt($_POST['feed']);
$mirror = clone $house;

get_headers($personal->address()); // expect: ssrf
get_headers($house->address());
get_headers($mirror->address());
