<?php
header('Content-Type: text/html; charset=utf-8');
foreach ($_GET as $name => $value) {
    $_GET[$name] = is_string($value) ? htmlspecialchars($value, ENT_QUOTES) : '';
}
foreach ($_POST as $name => $value) {
    $_POST[$name] = is_string($value) ? htmlspecialchars($value, ENT_QUOTES) : '';
}
