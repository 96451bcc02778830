<?php
const LOGS = '/var/log/shop/';

function bundle(string $day): void
{
    $zip = new ZipArchive();
    $zip->open('/srv/out/bundle.zip', ZipArchive::CREATE);
    $zip->addFile(LOGS . $day . '.log', 'day.log'); // expect: path-traversal
    $zip->addFromString('request.txt', $day);
    $zip->close();
    $old = gzopen(LOGS . ltrim($day, '/') . '.gz', 'r'); // expect: path-traversal
    if (strspn($day, '0123456789-') === strlen($day)) {
        $new = gzopen(LOGS . $day . '.gz', 'r');
    }
}

function search(string $needle): void
{
    $spec = [1 => ['pipe', 'w']];
    proc_open('grep -c -e ' . quotemeta($needle) . ' /var/log/shop/app.log', $spec, $pipes); // expect: cmdi
    proc_open(['grep', '-c', '-e', $needle, LOGS . 'app.log'], $spec, $pipes);
    popen('grep -c -e ' . json_encode($needle) . ' /var/log/shop/app.log', 'r'); // expect: cmdi
    popen('grep -c -e ' . escapeshellarg($needle) . ' /var/log/shop/app.log', 'r');
}

function saved_filter(string $packed)
{
    $state = unserialize(gzinflate(hex2bin($packed))); // expect: unserialize
    return $state ?: json_decode(gzinflate(hex2bin($packed)), true);
}

bundle($_GET['day']);
search($_GET['needle']);
saved_filter($_COOKIE['filter']);
