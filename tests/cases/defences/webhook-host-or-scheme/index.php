<?php
$hook = $_POST['hook'];
$parts = parse_url($hook);
if (($parts['scheme'] ?? '') !== 'https') {
    exit('HTTPS only');
}
$handle = curl_init();
curl_setopt($handle, CURLOPT_RETURNTRANSFER, true);
if (in_array($parts['host'], ['chat.example.com', 'ci.example.com'], true)) {
    curl_setopt($handle, CURLOPT_URL, 'https://' . $parts['host'] . '/hooks/ping');
} else {
    curl_setopt($handle, CURLOPT_URL, 'https://' . $parts['host'] . '/hooks/ping'); // expect: ssrf
}
curl_exec($handle);
