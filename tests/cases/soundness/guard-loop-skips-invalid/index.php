<?php
$db = mysqli_connect('localhost', 'app', '', 'app');
$ids = (array) ($_POST['ids'] ?? []);
$valid = [];
foreach ($ids as $id) {
    if (!ctype_digit($id)) {
        continue;
    }
    $valid[] = $id;
}
mysqli_query($db, 'DELETE FROM mail WHERE id IN (' . implode(',', $ids) . ')'); // expect: sqli
mysqli_query($db, 'DELETE FROM mail WHERE id IN (' . implode(',', $valid) . ')');
