<?php
function cookie_payload($name) {
    return isset($_COOKIE[$name]) ? base64_decode($_COOKIE[$name]) : '';
}

function basket_load() {
    $raw = cookie_payload('basket');
    $items = $raw === '' ? array() : @unserialize($raw); // expect: unserialize
    return is_array($items) ? $items : array();
}

function recent_load() {
    return json_decode(cookie_payload('recent'), true) ?: array();
}

function prefs_load() {
    $prefs = unserialize('a:1:{s:8:"currency";s:3:"EUR";}');
    $wanted = $_GET['currency'] ?? '';
    switch ($wanted) {
        case 'GBP':
        case 'USD':
            $prefs['currency'] = $wanted;
            break;
    }
    return $prefs;
}
