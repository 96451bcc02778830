<?php
require 'Boat.php';
$boat = new Boat();
$boat->whereAdd("name LIKE '" . $boat->escape($_GET['name']) . "%'");
$boat->whereAdd("berth = " . $boat->escape($_GET['berth'])); // expect: sqli
$boat->orderBy($_GET['order']); // expect: sqli
$boat->find();
while ($boat->fetch()) {
    $row = $boat->toArray();
    echo $row['name']; // expect: xss
    echo $row['berth'];
}
