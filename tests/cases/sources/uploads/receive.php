<?php
$upload = $_FILES['photo'];

echo '<p>' . $upload['name'] . '</p>'; // expect: xss
echo '<p>' . $upload['type'] . '</p>'; // expect: xss
echo '<p>' . $upload['size'] . ' ' . $upload['error'] . '</p>';
$bytes = file_get_contents($upload['tmp_name']);
move_uploaded_file($upload['tmp_name'], '/srv/photos/' . basename($upload['name']));
move_uploaded_file($upload['tmp_name'], '/srv/photos/' . $_POST['album'] . '/new.jpg'); // expect: path-traversal
