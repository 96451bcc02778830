<?php
class Search implements JsonSerializable
{
    public function jsonSerialize(): array
    {
        return ['query' => $_GET['x'], 'hits' => []];
    }
}
echo '<pre>' . json_encode(new Search()) . '</pre>'; // expect: xss
