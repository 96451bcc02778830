<?php
class Card {
    private $name;
    public $motto;

    public function __construct($name, $motto) {
        $this->name = $name;
        $this->motto = $motto;
    }
    public function __get($field) {
        return htmlspecialchars($this->$field);
    }
    public function raw() {
        return $this->name;
    }
}
$card = new Card($_GET['name'], $_GET['motto']);
echo $card->name;
echo $card->motto; // expect: xss
echo $card->raw(); // expect: xss

class Watched {
    protected $level = 'low';
    private $reason = '';

    public function __set($field, $value) {
        echo "set to $value"; // expect: xss
    }
    public function __isset($field) {
        echo $this->reason; // expect: xss
        return true;
    }
    public function __unset($field) {
        echo $this->reason; // expect: xss
    }
    public function because($reason) {
        $this->reason = $reason;
    }
    public function level() {
        return $this->level;
    }
}
$watched = new Watched();
$watched->level = $_GET['level'];
echo $watched->level();
$watched->because($_GET['reason']);
isset($watched->level);
unset($watched->level);
