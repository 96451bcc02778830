<?php
require_once dirname(__FILE__) . '/lib/paging.php';
$db = new mysqli('localhost', 'club', '', 'club');
$state = paging_state(25);
$tail = " LIMIT {$state['offset']}, {$state['limit']}";

$column = sort_column($state['sort'], ['surname', 'joined', 'city']);
$active = $db->query("SELECT * FROM members ORDER BY $column {$state['dir']}" . $tail);
$former = $db->query("SELECT * FROM alumni ORDER BY {$state['sort']} {$state['dir']}" . $tail); // expect: sqli

echo "<h2>Members, page {$state['page']}</h2>";
echo '<p>' . $active->num_rows . ' shown</p>';
echo paging_links('roster.php?sort=' . urlencode($state['sort']), 5);
echo '<h2>Former members</h2>';
echo paging_links('roster.php?sort=' . $state['sort'], 3); // expect: xss
echo '<p>' . http_build_query($state) . '</p>';
