<?php
interface Codec
{
    public function decode(string $blob): mixed;
}

class LegacyCodec implements Codec
{
    public function decode(string $blob): mixed
    {
        return unserialize(gzinflate(base64_decode($blob))); // expect: unserialize
    }
}

class DefaultsCodec implements Codec
{
    public function decode(string $blob): mixed
    {
        return unserialize(base64_decode($blob));
    }
}

function load(Codec $codec, string $blob): array
{
    return (array) $codec->decode($blob);
}

$preferences = load(new LegacyCodec(), $_COOKIE['preferences'] ?? '') + load(new DefaultsCodec(), 'YTowOnt9');
