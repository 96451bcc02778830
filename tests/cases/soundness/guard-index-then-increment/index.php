<?php
$tokens = explode(',', $_GET['range'] ?? '');
$i = 0;
while ($i + 1 < count($tokens)) {
    if (!ctype_digit($tokens[$i])) {
        break;
    }
    echo '<td>' . $tokens[$i] . '</td>';
    $i++;
    echo '<td>' . $tokens[$i] . '</td>'; // expect: xss
    $i++;
}
