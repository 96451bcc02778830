<?php
$upload = $_FILES['list'];
move_uploaded_file($upload['tmp_name'], __DIR__ . '/kept/' . $upload['name']);
move_uploaded_file($upload['tmp_name'], __DIR__ . '/kept/' . $upload['full_path']); // expect: path-traversal
$handle = fopen($upload['tmp_name'], 'r');
while ($row = fgetcsv($handle)) {
    echo '<td>' . htmlspecialchars($row[0]) . '</td>';
    echo '<td>' . $row[1] . '</td>'; // expect: xss
}
