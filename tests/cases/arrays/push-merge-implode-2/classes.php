<?php
$warnings = ['Check your address'];
$tips = ['Save your basket'];
array_push($warnings, 'Unknown code ' . $_GET['code']);
array_unshift($tips, 'You have ' . count($_GET) . ' filters');

echo join('<br>', array_reverse($tips));
echo join('<br>', array_unique([...$tips, ...$warnings])); // expect: xss
echo '<p>' . array_pop($warnings) . '</p>'; // expect: xss

$labels = ['title' => 'Basket'] + ['note' => $_GET['note']];
echo '<h1>' . $labels['title'] . '</h1>';
echo '<p>' . $labels['note'] . '</p>'; // expect: xss
