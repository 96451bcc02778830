<?php
$home = explode("\n", $_POST['home'] ?? '');
$away = explode("\n", $_POST['away'] ?? '');

foreach ($home as &$player) {
    $player = htmlspecialchars(trim($player));
}
unset($player);

foreach ($away as $player) {
    $player = htmlspecialchars(trim($player));
}

echo '<h2>Line-ups</h2>';
echo '<p>' . join(', ', $home) . '</p>';
echo '<p>' . join(', ', $away) . '</p>'; // expect: xss
