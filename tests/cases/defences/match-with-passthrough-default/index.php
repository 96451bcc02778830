<?php
$level = $_GET['level'] ?? 'info';
$class = match ($level) {
    'info', 'warning', 'danger' => 'alert-' . $level,
    default => 'alert-info',
};
$status = $_GET['status'] ?? 'saved';
$message = match ($status) {
    'saved' => 'Your changes were saved.',
    'deleted' => 'The entry was removed.',
    default => ucfirst($status),
};
echo "<div class=\"$class\">";
echo "$message</div>"; // expect: xss
