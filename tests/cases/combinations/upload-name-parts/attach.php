<?php
$store = '/srv/attachments';
$upload = $_FILES['attachment'];
$folder = $_POST['folder'] ?? 'general';

$extension = strtolower(pathinfo($upload['name'], PATHINFO_EXTENSION));
if (!in_array($extension, ['pdf', 'png'], true)) {
    exit('Only PDF and PNG files');
}
$file = bin2hex(random_bytes(8)) . '.' . $extension;

if ($folder === 'general') {
    move_uploaded_file($upload['tmp_name'], "$store/$folder/$file");
} else {
    move_uploaded_file($upload['tmp_name'], "$store/$folder/$file"); // expect: path-traversal
}
echo "<p>Stored as $file</p>";
echo "<p>Received {$upload['name']}</p>"; // expect: xss
