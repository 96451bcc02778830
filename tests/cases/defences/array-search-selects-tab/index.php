<?php
$tabs = array('overview', 'reviews', 'shipping');
$wanted = isset($_GET['tab']) ? $_GET['tab'] : 'overview';
$position = array_search($wanted, $tabs, true);

if ($position !== false) {
    echo '<body data-position="' . $position . '">';
    echo '<h2>' . $tabs[$position] . '</h2>';
    echo '<div id="tab-' . $wanted . '"></div>';
} else {
    echo '<body>';
    echo '<h2>No tab called ' . $wanted . '</h2>'; // expect: xss
}
