<?php
class Picture {
    private $kind;
    public function __construct($kind) { $this->kind = $kind; }
    public static function load_settings() {}
    public function remove_all() { unlink('/srv/art/' . $this->kind); }
}
class Visit {
    private $page;
    public function __construct($page) { $this->page = $page; }
    public function __destruct() { touch('/srv/seen/' . $this->page); } // expect: path-traversal
}
function start_module($class) {
    $class::load_settings();
}
$picture = new Picture($_GET['kind']);
$visit = new Visit($_GET['page']);
