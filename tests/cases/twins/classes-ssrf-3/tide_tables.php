<?php
$harbour = $_GET['harbour'];

$official = curl_init(sprintf('https://tides.example/v2/table?harbour=%s', rawurlencode($harbour)));
curl_setopt($official, CURLOPT_RETURNTRANSFER, true);
curl_setopt($official, CURLOPT_POSTFIELDS, http_build_query(['harbour' => $harbour]));
curl_exec($official);

$local = fsockopen($harbour, 8080); // expect: ssrf
$central = fsockopen('gauges.example', 8080);
$status = get_headers("https://$harbour/v2/table"); // expect: ssrf
