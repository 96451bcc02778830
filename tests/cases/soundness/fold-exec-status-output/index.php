<?php
$archive = $_POST['archive'] ?? '';
$lines = [];
$status = 0;
exec('tar -tf ' . escapeshellarg('/srv/backups/' . basename($archive)), $lines, $status);
if ($status !== 0) {
    echo "<p>Could not read $archive</p>"; // expect: xss
    echo '<p>Could not read ' . htmlspecialchars($archive) . '</p>';
    exit;
}
echo count($lines), ' entries';
