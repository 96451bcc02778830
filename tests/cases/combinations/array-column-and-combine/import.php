<?php
$rows = [];
foreach (preg_split('/\R/', $_POST['csv'] ?? '') as $line) {
    [$name, $age] = array_pad(str_getcsv($line, ',', '"', ''), 2, '');
    $rows[] = ['name' => $name, 'age' => (int) $age, 'origin' => 'import'];
}
usort($rows, fn($a, $b) => $a['age'] <=> $b['age']);

echo '<p>' . implode(', ', array_column($rows, 'age')) . '</p>';
echo '<p>' . implode(', ', array_column($rows, 'name')) . '</p>'; // expect: xss
echo '<p>' . implode(', ', array_unique(array_column($rows, 'origin'))) . '</p>';

$ages = array_column($rows, 'age', 'name');
echo '<p>Youngest: ' . array_key_first($ages) . '</p>'; // expect: xss
echo '<p>Total age: ' . array_sum($ages) . '</p>';
