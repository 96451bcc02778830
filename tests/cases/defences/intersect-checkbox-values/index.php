<?php
$offered = ['olives', 'ham', 'onion', 'basil'];
$asked = (array) ($_POST['toppings'] ?? []);

$accepted = array_intersect($asked, $offered);
$refused = array_diff($asked, $offered);

if ($accepted) {
    echo '<p>With ' . implode(', ', $accepted) . '</p>';
}
if ($refused) {
    echo '<p>' . count($refused) . ' not available:</p>';
    echo '<p>' . implode(', ', $refused) . '</p>'; // expect: xss
}
