<?php
$upload = $_FILES['scan'];
$extension = strtolower(pathinfo($upload['name'], PATHINFO_EXTENSION));
if ($upload['error'] !== UPLOAD_ERR_OK || !in_array($extension, ['pdf', 'png'], true)) {
    exit('Upload refused.');
}
$stored = bin2hex(random_bytes(12)) . '.' . $extension;

if (empty($_POST['folder'])) {
    move_uploaded_file($upload['tmp_name'], '/srv/scans/' . $stored);
} else {
    move_uploaded_file($upload['tmp_name'], '/srv/scans/' . $_POST['folder'] . '/' . $stored); // expect: path-traversal
}
echo "<p>Stored as $stored</p>";
