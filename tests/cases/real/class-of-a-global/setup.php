<?php
class Cleaner {
    public function text($value) { return htmlspecialchars($value); }
    public function raw($value) { return $value; }
}
class Importer {
    public function text($value) { return $value; }
}
function boot() {
    global $cleaner;
    $cleaner = new Cleaner();
}
