<?php
header('Content-Disposition: attachment; filename="notes.txt"');
header('Content-Type: ' . mime_content_type('notes.txt'));
echo $_POST['notes'];
