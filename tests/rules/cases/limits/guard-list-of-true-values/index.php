<?php
$allowed = ['name' => true, 'date' => true];
$sort = $_GET['x'];
// The loose comparison with true holds for any non-empty word.
if (in_array($sort, $allowed)) {
    echo "Sorted by $sort"; // expect: xss
}
