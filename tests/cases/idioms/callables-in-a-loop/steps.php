<?php
$value = $_GET['text'];
foreach (['trim', 'htmlspecialchars'] as $step) {
    $value = $step($value);
}
echo $value;
