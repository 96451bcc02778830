<?php
$campaign = $_GET['campaign'];

echo '<script>';
echo 'var slashed = "' . addslashes($campaign) . '";'; // expect: xss
echo 'var encoded = "' . rawurlencode($campaign) . '";';
echo 'var json = ' . json_encode($campaign) . ';';
echo 'var loose = ' . json_encode($campaign, JSON_UNESCAPED_SLASHES) . ';'; // expect: xss
echo 'var template = `' . htmlspecialchars($campaign) . '`;'; // expect: xss
echo 'track(' . strip_tags($campaign) . ');'; // expect: xss
echo '</script>';
echo '<p>' . strip_tags($campaign) . '</p>';
