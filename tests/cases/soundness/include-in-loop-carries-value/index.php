<?php
$previous = '';
$count = 0;
foreach (explode(',', $_GET['names'] ?? '') as $name) {
    include __DIR__ . '/row.php';
}
echo '<p>' . $count . ' names</p>';
