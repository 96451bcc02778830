<?php
class Emitter
{
    private array $listeners = [];

    public function on(string $event, callable $listener): void { $this->listeners[$event][] = $listener; }

    public function emit(string $event, ...$arguments): void
    {
        foreach ($this->listeners[$event] ?? [] as $listener) {
            $listener(...$arguments);
        }
    }
}

$db = new PDO('sqlite:forum.db');
$events = new Emitter();
$events->on('joined', function (string $nick, string $rank) use ($db) {
    $db->exec("UPDATE ranks SET members = members + 1 WHERE name = '$rank'");
    $db->exec("INSERT INTO feed (line) VALUES ('$nick joined')"); // expect: sqli
    $db->exec('INSERT INTO members (nick) VALUES (' . $db->quote($nick) . ')');
});
$events->emit('joined', $_POST['nick'], 'newcomer');
