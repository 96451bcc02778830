<?php
const CODE_CHARS = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
$db = new SQLite3('vouchers.db');

$voucher = strtoupper($_POST['voucher']);
if (strspn($voucher, CODE_CHARS) === strlen($voucher)) {
    $db->querySingle("SELECT amount FROM vouchers WHERE code = '$voucher'");
}

$card = strtoupper($_POST['card']);
if (strspn($card, CODE_CHARS) >= 8) {
    $db->querySingle("SELECT amount FROM cards WHERE code = '$card'"); // expect: sqli
}
