<?php
require_once __DIR__ . '/core.php';

$config = new Config();
$config->set('heading', $_GET['heading'] ?? 'Plots')->set('size', (int) ($_GET['size'] ?? 10));
$config->set('panel', $_GET['panel'] ?? 'news');
Registry::put('config', $config);
Registry::put('visitor', $_COOKIE['visitor'] ?? 'guest');
Registry::put('version', '3.4.1');

function render_page()
{
    $config = Registry::fetch('config');
    include __DIR__ . '/layouts/' . $config->get('layout') . '.php';
    include __DIR__ . '/panels/' . $config->get('panel') . '.php'; // expect: file-include
    echo '<title>' . $config->get('site') . '</title>';
    echo '<h1>' . $config->get('heading') . '</h1>'; // expect: xss
    echo '<p>' . $config->get('size') . ' per page</p>';
    echo '<footer>Signed in as ' . Registry::fetch('visitor'); // expect: xss
    echo ' v' . Registry::fetch('version') . '</footer>';
}
render_page();
