<?php
$plain = unserialize($_COOKIE['cart'], ['allowed_classes' => false]);
$rich = unserialize($_COOKIE['cart']); // expect: unserialize
$slashed = unserialize(stripslashes(urldecode($_COOKIE['cart']))); // expect: unserialize
echo $plain['note']; // expect: xss
