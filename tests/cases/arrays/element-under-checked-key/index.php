<?php
function show($row) {
    foreach ($row as $column => $cell) {
        if ($column == 'id') echo $cell;
        if ($column == 'note') echo $cell; // expect: xss
        if (in_array($column, ['id', 'rank'])) echo $cell;
        if ($column != 'id') echo $cell; // expect: xss
        switch ($column) {
            case 'rank': echo $cell; break;
            default: echo $cell; // expect: xss
        }
    }
}
$row = json_decode(file_get_contents('defaults.json'), true);
$row['note'] = $_GET['note'];
show($row);
foreach ($_POST as $name => $value) {
    if ($name == 'id') echo $value; // expect: xss
}
