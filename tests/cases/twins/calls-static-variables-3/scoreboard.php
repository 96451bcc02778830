<?php
function commentary(string $event): string
{
    static $events = [];
    $events[] = $event;
    return implode('<br>', $events);
}

function latest(string $event): string
{
    $events = [];
    $events[] = $event;
    return implode('<br>', $events);
}

latest('Goal by ' . $_POST['scorer']);
commentary('Goal by ' . $_POST['scorer']);
echo latest('Full time');
echo commentary('Full time'); // expect: xss
