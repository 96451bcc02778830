<?php
$db = new mysqli();
$select = $db->prepare('SELECT note, place, nights FROM trips');
$select->execute();
$select->bind_result($note, $place, $nights);
while ($select->fetch()) {
    echo $note;
    echo $place; // expect: xss
    echo $nights;
}
$guide = (new PDO('mysql:'))->query('SELECT * FROM guides')->fetchObject();
echo $guide->motto; // expect: xss
echo $guide->badge;
echo $guide->name;
