<?php
$label = htmlspecialchars($_GET['label'] ?? '', ENT_QUOTES);
$row = abs((int) ($_GET['row'] ?? 0));

$confirm = '<button type="button"';
$confirm .= ' onclick="confirmRemoval(\'';
$confirm .= $label;
$confirm .= '\')">Remove</button>';

$delegated = '<button type="button"';
$delegated .= ' data-label="';
$delegated .= $label;
$delegated .= '" onclick="removeRow(' . $row . ')">Remove</button>';

echo $confirm; // expect: xss
echo $delegated;
