<?php
session_start();
$_SESSION['basket'][] = [
    'dish' => htmlspecialchars($_POST['dish']),
    'portions' => max(1, (int) $_POST['portions']),
    'wishes' => substr($_POST['wishes'], 0, 200),
];
header('Location: basket.php', true, 303);
