<?php
const PARTNERS = ['hooks.partner.example', 'api.courier.example'];

function post_to(string $url, array $body)
{
    $request = curl_init();
    curl_setopt_array($request, [CURLOPT_URL => $url, CURLOPT_POSTFIELDS => $body]); // expect: ssrf
    return curl_exec($request);
}

function report(array $body)
{
    $request = curl_init();
    curl_setopt_array($request, [CURLOPT_URL => 'https://log.example/', CURLOPT_POSTFIELDS => $body]);
    return curl_exec($request);
}

$event = json_decode(file_get_contents('php://input'), true);
post_to($event['callback'], $event);
report($event);

if (in_array(parse_url($event['status_url'], PHP_URL_HOST), PARTNERS, true)) {
    get_headers($event['status_url']);
}
if (str_starts_with($event['label_url'], 'https://api.courier.example/')) {
    get_headers($event['label_url']);
}
if (str_starts_with($event['logo_url'], 'https://api.courier.example')) {
    get_headers($event['logo_url']); // expect: ssrf
}
$rates = file_get_contents('https://rates.example/v1?' . http_build_query($event['parcel']));
$page = file_get_contents($event['terms']); // expect: ssrf path-traversal
