<?php
function choose_theme()
{
    $GLOBALS['theme'] = $_COOKIE['theme'];
    $GLOBALS['layout']['columns'] = (int) $_COOKIE['columns'];
}

function show_motto()
{
    echo '<q>' . $GLOBALS['motto'] . '</q>'; // expect: xss
    echo '<p>' . $GLOBALS['site'] . '</p>';
}

$site = 'Allotment club';
$motto = $_GET['motto'];
choose_theme();
show_motto();
echo "<p>$theme</p>"; // expect: xss
echo "<p>{$layout['columns']}</p>";
