<?php
class Events
{
    private array $listeners = [];

    public function on(string $event, callable $listener): void
    {
        $this->listeners[$event][] = $listener;
    }

    public function emit(string $event, array $payload): void
    {
        foreach ($this->listeners[$event] ?? [] as $listener) {
            call_user_func($listener, $payload);
        }
    }
}

class Thumbnailer
{
    public function uploaded(array $photo): void
    {
        exec('convert /srv/in/latest.jpg -resize ' . $photo['geometry'] . ' /srv/out/small.jpg'); // expect: cmdi
        exec('convert /srv/in/latest.jpg -quality ' . $photo['quality'] . ' /srv/out/light.jpg');
    }
}
