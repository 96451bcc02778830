<?php
$zoneNumber = intval($_GET['zone']);
$streetName = trim($_GET['street']);
