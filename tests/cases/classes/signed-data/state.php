<?php
[$data, $signature] = explode('.', $_COOKIE['state']);

unserialize(base64_decode($data)); // expect: unserialize
if (hash_equals(hash_hmac('sha256', $data, getenv('KEY')), $signature)) {
    unserialize(base64_decode($data));
}
unserialize($_COOKIE['cart'], ['allowed_classes' => true]); // expect: unserialize
