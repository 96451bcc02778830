<?php
function database(): PDO
{
    static $pdo;
    return $pdo ??= new PDO('mysql:dbname=zoo');
}

$ids = $_GET['ids'];
$marks = implode(',', array_fill(0, count($ids), '?'));
database()->prepare("SELECT * FROM animals WHERE id IN ($marks)")->execute($ids);

$statement = database()->prepare('SELECT name FROM animals WHERE species = :species');
$statement->bindValue(':species', $_GET['species']);
$statement->execute();
echo '<p>' . $statement->rowCount() . ' animals</p>';

$sql = 'SELECT name FROM animals WHERE species = :species ORDER BY ' . $_GET['order'];
$sorted = database()->prepare($sql); // expect: sqli
$sorted->execute([':species' => $_GET['species']]);
