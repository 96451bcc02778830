<?php
function fetch(string $url): string
{
    $request = curl_init();
    curl_setopt($request, CURLOPT_URL, $url); // expect: ssrf
    curl_setopt($request, CURLOPT_USERAGENT, $_SERVER['HTTP_USER_AGENT']);
    curl_setopt($request, CURLOPT_RETURNTRANSFER, true);
    return curl_exec($request);
}

$picture = fetch($_POST['picture_url']);
$profile = curl_init('https://avatars.example/users/' . $_POST['user']);
$mirror = curl_init('https://' . $_POST['mirror'] . '/status'); // expect: ssrf
$socket = fsockopen($_POST['smtp_host'], 25); // expect: ssrf
$local = fsockopen('mail.example', (int) $_POST['port']);
