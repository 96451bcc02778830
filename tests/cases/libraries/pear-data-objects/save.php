<?php
require 'Boat.php';
$boat = new Boat();
$boat->name = $_POST['name'];
$boat->berth = (int) $_POST['berth'];
$boat->insert();
