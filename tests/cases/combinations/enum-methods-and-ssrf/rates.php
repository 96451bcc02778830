<?php
enum Provider: string
{
    case Central = 'central';
    case Market = 'market';

    public function endpoint(): string
    {
        return match ($this) {
            self::Central => 'https://central.example/rates',
            self::Market => 'https://market.example/rates',
        };
    }
}

$choice = $_GET['provider'] ?? 'central';

$known = curl_init(Provider::from($_GET['primary'])->endpoint());
$fallback = curl_init(Provider::tryFrom($choice)?->endpoint() ?? $choice); // expect: ssrf
curl_exec($known);
