<?php
const LANDING = ['/inbox', '/calendar', '/settings'];
$target = $_REQUEST['target'] ?? '/inbox';
$mode = $_REQUEST['mode'] ?? '';

if ($mode === 'menu' && array_search($target, LANDING, true) !== false) {
    header("Location: $target");
} elseif ($mode === 'local' && str_starts_with($target, '/')) {
    header("Location: $target"); // expect: open-redirect
} elseif ($mode === 'partner' && filter_var($target, FILTER_VALIDATE_URL)) {
    header("Location: $target"); // expect: open-redirect
} elseif ($mode === 'help') {
    header("Location: https://mail.example/help/$target");
} else {
    header("Location: https://mail.example$target"); // expect: open-redirect
}
