<?php
$zoneNumber = $_GET['zone'];
$streetName = 'High Street';
