<?php
interface Probe
{
    public function alive(string $target): bool;
}

class UrlProbe implements Probe
{
    public function alive(string $target): bool
    {
        $curl = curl_init($target); // expect: ssrf
        curl_setopt($curl, CURLOPT_RETURNTRANSFER, true);
        return curl_exec($curl) !== false;
    }
}

class ArchiveProbe implements Probe
{
    private const ENDPOINT = 'https://archive.example.org/available';

    public function alive(string $target): bool
    {
        $curl = curl_init(self::ENDPOINT . '?' . http_build_query(['url' => $target]));
        curl_setopt($curl, CURLOPT_RETURNTRANSFER, true);
        return curl_exec($curl) !== false;
    }
}
