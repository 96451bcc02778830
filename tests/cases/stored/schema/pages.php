<?php
$db = new PDO('mysql:');
$db->prepare('INSERT INTO birds VALUES (NULL, ?, ?, ?, ?)')
    ->execute([$_POST['species'], $_POST['weight'], $_POST['seen'], md5($_POST['ring'])]);
foreach ($db->query('SELECT * FROM birds')->fetchAll() as $bird) {
    echo $bird['Species']; // expect: xss
    echo $bird[1]; // expect: xss
    echo $bird['weight'];
    echo $bird[3];
    echo $bird['ring'];
}
