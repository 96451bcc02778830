<?php
function report_daily($note) {
    echo $note; // expect: xss
}
function report_weekly($note) {
    echo htmlspecialchars($note);
}
function audit_daily($note) {
    echo $note;
}
$report = 'report_' . date('l');
$report($_GET['note']);

class HiveController {
    public function showAction($id) {
        echo $id; // expect: xss
    }
    public function helper($id) {
        echo $id;
    }
}
class HiveModel {
    public function showAction($id) {
        echo $id;
    }
}
$class = ucfirst(preg_replace('/\W/', '', $_GET['page'])) . 'Controller';
$controller = new $class();
$controller->{$_GET['do'] . 'Action'}($_GET['id']);

class Api {
    public function find($term) {
        mysql_query("SELECT * FROM hives WHERE name = '$term'"); // expect: sqli
    }
    private function wipe($table) {
        mysql_query("DELETE FROM $table");
    }
}
$method = $_POST['method'];
(new Api())->$method($_POST['term']);
