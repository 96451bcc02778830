<?php
class Letter {
    public $greeting = 'Dear reader';
    public $body = '';
    public $lines = [];
    public function greet($greeting) { $this->greeting = $greeting; }
    public function add($part, $line) { $this->lines[$part][] = $line; }
    public function clear() { if ($this->body !== '') { $this->body = ''; } $this->greeting = ''; }
}
$letter = new Letter();
$letter->body = $_GET['body'];
$letter->greet($_GET['name']);
$letter->add(date('D'), $_GET['line']);
echo $letter->greeting; // expect: xss
$letter->greet('Hello');
echo $letter->greeting;
echo $letter->body; // expect: xss
echo $letter->lines['Mon'][0]; // expect: xss

$blank = new Letter();
$blank->add(date('D'), 'nothing');
echo $blank->body, $blank->lines['Mon'][0];
