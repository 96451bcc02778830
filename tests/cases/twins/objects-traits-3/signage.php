<?php
trait Shouts
{
    public function words(string $text): string { return strtoupper($text); }
}

trait Encodes
{
    public function words(string $text): string { return htmlentities($text); }
}

class Billboard
{
    use Shouts, Encodes {
        Encodes::words insteadof Shouts;
        Shouts::words as loudWords;
    }
}

class Ticker { use Shouts; }

$board = new Billboard();
print $board->loudWords($_GET['advert']); // expect: xss
print $board->words($_GET['advert']);
print (new Ticker())->words($_GET['advert']); // expect: xss
