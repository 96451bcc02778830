<?php
const FEED_URLS = ['https://news.example.org/rss', 'https://blog.example.org/rss'];

$feed = $_GET['feed'];
if (in_array($feed, FEED_URLS, true)) {
    curl_exec(curl_init($feed));
}

$icon = $_GET['icon'];
if (strpos($icon, 'example.org') !== false) {
    curl_exec(curl_init($icon)); // expect: ssrf
}
