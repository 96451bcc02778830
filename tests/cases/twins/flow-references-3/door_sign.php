<?php
$sign = ['room' => 'Room 4', 'occupant' => 'Vacant'];
$slot = &$sign['occupant'];
$slot = $_POST['occupant'];
echo "<p>{$sign['room']}</p>";
echo "<p>{$sign['occupant']}</p>"; // expect: xss

$notice = $_POST['notice'];
$copy = $notice;
$alias = &$notice;
$alias = 'Do not disturb';
echo "<p>$notice</p>";
echo "<p>$copy</p>"; // expect: xss
