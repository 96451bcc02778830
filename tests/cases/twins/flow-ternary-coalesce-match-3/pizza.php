<?php
$wish = $_POST['wish'] ?? '';
$base = $wish ?: 'Classic';
$extras = $wish ? 'With extras' : 'Plain';
$sauce = null;
$sauce ??= $wish;
$size = match (true) {
    strlen($wish) > 20 => 'Family',
    $wish === '' => 'Small',
    default => 'Medium',
};
$topping = match ($_POST['menu'] ?? '') {
    'a', 'b' => 'Olives',
    'own' => $wish,
    default => 'Cheese',
};

print "<td>$base</td>"; // expect: xss
print "<td>$extras</td>";
print "<td>$sauce</td>"; // expect: xss
print "<td>$size</td>";
print "<td>$topping</td>"; // expect: xss
