<?php
class Names {
    static function module($name) { return substr($name, 0, strrpos($name, '.')); }
    static function action($name) { return substr($name, strrpos($name, '.') + 1); }
}
function display($name, $heading) {
    $module = Names::module($name);
    $action = Names::action($name);
    include __DIR__ . "/modules/$module/$action.tpl.php";
}

display('tickets.search', $_GET['query']);
display('tickets.board', 'Board');
display('users.search', 'Users');
display('users.profile', htmlspecialchars($_GET['name']));
