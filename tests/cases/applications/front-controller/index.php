<?php
require __DIR__ . '/core.php';
require __DIR__ . '/controllers.php';

$router = new Router();
$router->add('/search', fn(Input $input) => (new SearchPage())->show($input));
$router->add('/ping', function (Input $input) {
    system('ping -c 1 ' . $input->get('host')); // expect: cmdi
});
$router->dispatch(new Input($_GET, $_POST));
