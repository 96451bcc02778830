<?php
$db = ADONewConnection('mysqli');
$variety = $_GET['variety'];
$db->Execute("SELECT * FROM seeds WHERE variety = '$variety'"); // expect: sqli
$db->GetOne('SELECT COUNT(*) FROM seeds WHERE variety = ' . $db->qstr($variety));
$row = $db->GetRow('SELECT * FROM seeds WHERE variety = ?', [$variety]);
echo $row['supplier'];
