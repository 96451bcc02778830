<?php
$profile = $_POST['profile'] ?? [];
array_walk_recursive($profile, function (&$item) {
    $item = htmlentities($item, ENT_QUOTES, 'UTF-8');
});

$company = $_POST['company'] ?? [];
array_walk_recursive($company, function ($item) {
    $item = htmlentities($item, ENT_QUOTES, 'UTF-8');
});

echo '<td>' . $profile['contact']['phone'] . '</td>';
echo '<td>' . $company['contact']['phone'] . '</td>'; // expect: xss
