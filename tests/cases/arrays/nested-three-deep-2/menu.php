<?php
$site = [];
$site['menu']['top']['label'] = 'Home';
$site['menu']['top']['hint'] = $_GET['hint'];
$site['menu']['side'][] = ['label' => $_GET['extra'], 'icon' => 'star'];

$top = $site['menu']['top'];
echo '<li>' . $top['label'] . '</li>';
echo '<li>' . $top['hint'] . '</li>'; // expect: xss

foreach ($site['menu']['side'] as $entry) {
    echo '<i>' . $entry['icon'] . '</i>';
    echo '<b>' . $entry['label'] . '</b>'; // expect: xss
}
