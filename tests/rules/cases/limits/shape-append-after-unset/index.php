<?php
$steps = ['cart', 'address', 'payment'];
unset($steps[1]);
$steps[] = $_GET['step'] ?? 'review';
$steps = array_values($steps);

echo '<ol>';
echo '<li>' . $steps[0] . '</li>';
echo '<li>' . $steps[2] . '</li>'; // expect: xss
echo '</ol>';
