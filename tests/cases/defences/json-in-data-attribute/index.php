<?php
$filters = [
    'query' => $_GET['query'] ?? '',
    'brand' => $_GET['brand'] ?? '',
];
$json = json_encode($filters);
$escaped = htmlspecialchars($json, ENT_QUOTES, 'UTF-8');

echo '<main>';
echo "<div id='results' data-filters='$escaped'></div>";
echo "<div id='facets' data-filters='$json'></div>"; // expect: xss
echo '</main>';
