<?php
$hasFilter = false;
$hasExport = false;
$params = ['filter' => $_GET['filter'] ?? '', 'page' => 1];
array_walk($params, function ($value, $name) use (&$hasFilter, $hasExport) {
    if ($name === 'filter' && $value !== '') {
        $hasFilter = true;
    }
});
if ($hasFilter) {
    echo '<p>Filtered by ' . $params['filter'] . '</p>'; // expect: xss
    echo '<p>Filtered by ' . htmlspecialchars($params['filter']) . '</p>';
}
