<?php
$hooks = [];
$greeting = 'Welcome';
$farewell = 'Goodbye';

function add_hook(string $event, callable $callback): void
{
    $GLOBALS['hooks'][$event][] = $callback;
}
function fire(string $event): void
{
    global $hooks;
    foreach ($hooks[$event] ?? [] as $callback) {
        $callback();
    }
}

add_hook('init', function () {
    global $greeting;
    $greeting = 'Welcome back, ' . ($_COOKIE['nickname'] ?? 'friend');
});
fire('init');
echo "<p>$greeting</p>"; // expect: xss
echo "<p>$farewell</p>";
