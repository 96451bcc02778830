<?php
$secret = getenv('BASKET_SECRET') ?: exit('Not configured');

$basket = base64_decode($_COOKIE['basket'] ?? '');
if (hash_equals(hash_hmac('sha256', $basket, $secret), $_COOKIE['basket_mac'] ?? '')) {
    $items = unserialize($basket);
}

$wishes = base64_decode($_COOKIE['wishes'] ?? '');
if (md5($wishes) === ($_COOKIE['wishes_sum'] ?? '')) {
    $saved = unserialize($wishes); // expect: unserialize
}
