<?php
class WeatherClient
{
    public function __construct(private string $base = 'https://weather.example')
    {
    }

    public function url(string $city): string
    {
        $url = $this->base;
        $url .= '/v2/forecast?';
        return $url . http_build_query(compact('city'));
    }
}

$official = new WeatherClient();
$mirror = new WeatherClient('https://' . $_GET['mirror']);

$first = curl_init();
curl_setopt($first, CURLOPT_URL, $official->url($_GET['city']));
$second = curl_init();
curl_setopt($second, CURLOPT_URL, $mirror->url('Oslo')); // expect: ssrf
