<?php
$given = trim($_POST['given'] ?? '');
$family = trim($_POST['family'] ?? '');

if (!mb_check_encoding($given, 'UTF-8') || !preg_match('/^[\p{L}\p{M} -]{1,60}$/u', $given)) {
    exit('Please check your given name.');
}
if (!mb_check_encoding($family, 'UTF-8') || mb_strlen($family) > 60) {
    exit('Please check your family name.');
}
echo '<b>' . mb_convert_case($given, MB_CASE_TITLE) . '</b>';
echo '<b>' . mb_strimwidth($family, 0, 50, '...') . '</b>'; // expect: xss
