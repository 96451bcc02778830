<?php
define('ATTACHMENTS', '/var/spool/helpdesk/');

foreach ((array) $_POST['remove'] as $name) {
    unlink(ATTACHMENTS . basename($name));
}

$thumb = $_POST['thumbnail'];
$extension = strtolower(pathinfo($thumb, PATHINFO_EXTENSION));
if (in_array($extension, ['jpg', 'png'], true)) {
    unlink(ATTACHMENTS . 'thumbs/' . $thumb); // expect: path-traversal
}
