<?php
$base = [10 => 'Open', 20 => 'Closed'];
$custom = [30 => $_POST['status'] ?? ''];
$all = array_merge($base, $custom);

echo '<ul>';
echo '<li>' . $base[10] . '</li>';
echo '<li>' . $all[2] . '</li>'; // expect: xss
echo '<li>' . htmlspecialchars($all[2]) . '</li>';
echo '</ul>';
