<?php
$link = $_GET['link'] ?? '';
$parts = parse_url($link);

function share_box(array $parts, string $link): void
{
    echo '<p>Path ' . $parts['path'] . '</p>'; // expect: xss
    echo '<p>Port ' . parse_url($link, PHP_URL_PORT) . '</p>';
    echo '<a href="/share?' . http_build_query(['link' => $link]) . '">Share</a>';
    echo '<a href="/share?' . urldecode(http_build_query(['link' => $link])) . '">Share</a>'; // expect: xss
    echo '<p>' . pathinfo($link, PATHINFO_FILENAME) . '</p>'; // expect: xss
    echo '<p>' . chunk_split(base64_encode($link)) . '</p>';
    echo '<p>' . quoted_printable_encode($link) . '</p>'; // expect: xss
    echo '<p>' . filter_var($link, FILTER_SANITIZE_FULL_SPECIAL_CHARS) . '</p>';
    echo '<p>' . long2ip((int) ip2long($link)) . '</p>';
}

if (isset($_GET['check']) && filter_var($link, FILTER_VALIDATE_URL)) {
    get_headers($link); // expect: ssrf
    get_headers('https://short.example.com/check?u=' . urlencode($link));
    $curl = curl_init();
    curl_setopt_array($curl, [CURLOPT_URL => $link, CURLOPT_RETURNTRANSFER => true]); // expect: ssrf
    curl_exec($curl);
} elseif (isset($_GET['go']) && str_contains($link, 'example.com')) {
    header("Location: $link", true, 303); // expect: open-redirect
} elseif (isset($_GET['go'])) {
    header('Location: /share?' . http_build_query(['link' => $link]), true, 303);
} else {
    share_box($parts, $link);
}
