<?php
class Badge {
    public $text = 'new';
}

class View {
    public $values = [];

    public function put($name, $value) {
        $this->values[$name] = $value;
    }

    public function retitle($name, $text) {
        $this->values[$name]->text = $text;
    }
}

$view = new View();
$badge = new Badge();
$view->put('badge', $badge);
$other = new Badge();
$other->text = $_GET['text'];
$view->put('other', $other);
echo $badge->text;

$view->retitle('badge', $_GET['text']);
echo $badge->text; // expect: xss
