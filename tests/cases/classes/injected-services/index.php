<?php
// A container constructs these classes, and passes them by type.
class Visitor {
    public string $name;
    public string $greeting = 'Hello';

    public function __construct() {
        $this->name = $_GET['name'];
    }
}
class Banner {
    public function __construct(private Visitor $visitor) {}

    public function show() {
        echo $this->visitor->greeting;
        echo $this->visitor->name; // expect: xss
    }
}
function farewell(Visitor $visitor) {
    echo $visitor->name; // expect: xss
}

class Draft {
    public function __construct(public string $text) {}
}
$draft = new Draft($_GET['text']);
function publish(Draft $stored) {
    echo $stored->text;
}
