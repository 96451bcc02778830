<?php
$columns = ['name' => 'Name', 'town' => 'Town'];
foreach (array_intersect_key($columns, $_GET) as $column => $heading) {
    echo "<th id='$column'>$heading</th>";
}
foreach (array_intersect_key($_GET, $columns) as $column => $value) {
    echo "<td id='$column'>";
    echo $value; // expect: xss
}
