<?php
$columns = ['left' => [], 'right' => []];
if (isset($_GET['pinned'])) {
    $column = &$columns['left'];
} else {
    $column = &$columns['right'];
}
$column[] = $_GET['x'];
echo implode(', ', $columns['left']); // expect: xss
