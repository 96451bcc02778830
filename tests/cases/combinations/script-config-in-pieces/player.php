<?php
function inline_script(string $code): string
{
    return "<script>\n" . $code . "\n</script>";
}

$track = $_GET['track'] ?? '';
$volume = $_GET['volume'] ?? '1';

echo inline_script('player.load(' . json_encode(['track' => $track], JSON_HEX_TAG) . ');');
echo inline_script("player.load({track: '" . addslashes($track) . "'});"); // expect: xss
echo inline_script('player.volume = ' . floatval($volume) . ';');
echo inline_script('player.volume = ' . strip_tags($volume) . ';'); // expect: xss
echo inline_script("player.fetch('/tracks/" . rawurlencode($track) . "');");
echo '<noscript>The player needs JavaScript.</noscript>';
