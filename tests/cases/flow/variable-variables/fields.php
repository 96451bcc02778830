<?php
$name = 'colour';
$$name = $_GET['colour'];
$size = 'large';

echo "<p>$colour</p>"; // expect: xss
echo "<p>$size</p>";
