<?php
use Twig\Environment;
use Twig\Loader\FilesystemLoader;
use Twig\Markup;

$twig = new Environment(new FilesystemLoader(__DIR__ . '/templates'));
$twig->addGlobal('visitor', $_COOKIE['visitor']);
echo $twig->render('page.html', [
    'word' => $_GET['word'],
    'site' => $_GET['site'],
    'rows' => [['name' => $_GET['name'], 'kind' => 'fruit']],
    'vouched' => new Markup($_GET['note'], 'UTF-8'),
]);
mysqli_query($db, $twig->render('find.sql.twig', ['id' => $_GET['id']])); // expect: sqli
