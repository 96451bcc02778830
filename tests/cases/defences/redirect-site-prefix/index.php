<?php
$target = $_GET['to'] ?? '';

if (isset($_GET['shop']) && str_starts_with($target, 'https://shop.example.com/')) {
    header('Location: ' . $target);
} elseif (isset($_GET['help']) && str_starts_with($target, 'https://help.example.com')) {
    header('Location: ' . $target); // expect: open-redirect
} elseif (filter_var($target, FILTER_VALIDATE_URL)) {
    header('Location: /leaving.php?to=' . urlencode($target));
} else {
    header('Location: /');
}
exit;
