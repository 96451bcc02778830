<?php
$crumbs = ['Products', 'Details'];
if (isset($_GET['from'])) {
    array_unshift($crumbs, $_GET['from']);
}
foreach ($crumbs as $position => $crumb) {
    if ($position === 0) {
        echo "<strong>$crumb</strong>"; // expect: xss
    } else {
        echo '<span>' . htmlspecialchars($crumb) . '</span>';
    }
}
