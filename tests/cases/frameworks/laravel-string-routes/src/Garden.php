<?php
namespace Garden;

class PlotController {
    public function show($name) {
        return "<h1>$name</h1>"; // expect: xss
    }
    public function size($id) {
        return "<h1>$id</h1>";
    }
}
class Greet {
    public function __invoke($name) {
        return "Hello $name"; // expect: xss
    }
}
