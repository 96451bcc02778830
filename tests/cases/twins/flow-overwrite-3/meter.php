<?php
$utility = new SQLite3('meters.db');
$meter = $_POST['meter'];
$query = "SELECT reading FROM meters WHERE id = $meter";
$meter = intval($meter);
$utility->query($query); // expect: sqli

$query = "SELECT reading FROM meters WHERE id = $meter";
$meter = $_POST['spare'];
$utility->query($query);
$utility->query("SELECT reading FROM spares WHERE id = $meter"); // expect: sqli
unset($meter);
$meter ??= 1;
$utility->query("SELECT reading FROM spares WHERE id = $meter");
