<?php
class Ledger {
    public function find($term) {
        return mysql_query("SELECT * FROM ledger WHERE payee = '$term'"); // expect: sqli
    }
}
class Archive {
    public function find($term) {
        return mysql_query("SELECT * FROM archive WHERE payee = '$term'");
    }
}
class Diary {
    public function find($term) {
        return mysql_query("SELECT * FROM diary WHERE payee = '$term'"); // expect: sqli
    }
    /** @return Diary */
    public static function shared() {
        return locate_service('diary');
    }
}

/** @property-read Ledger $ledger */
abstract class Page {
    protected $diary;

    public function prepare() {
        $this->diary = Diary::shared();
    }
    public function __get($service) {
        return locate_service($service);
    }
}
class SearchPage extends Page {
    public function run() {
        $this->ledger->find($_GET['payee']);
        $this->diary->find($_GET['payee']);
    }
}
