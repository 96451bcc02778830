<?php
function describe_coupon(array $known): string
{
    $label = $_GET['coupon'];
    if ($label === '') {
        return 'No coupon';
    }
    $label = 'Coupon accepted';
    return $label;
    return $_GET['coupon'];
}

$note = 'Checked';
foreach ($_GET['codes'] as $code) {
    if (strlen($code) > 8) {
        $note = $code;
        die("Code $note is too long"); // expect: xss
    }
    if ($code === '') {
        $note = $_GET['fallback'];
        throw new RuntimeException('Empty code');
    }
}
print $note;
print describe_coupon([]);
