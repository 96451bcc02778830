<?php
function handle(Queue\Message $message, Warehouse $warehouse, Calendar $calendar)
{
    $text = $message->body();
    $warehouse->run("SELECT * FROM bins WHERE label = '$text'"); // expect: sqli
    $warehouse->run("SELECT * FROM bins WHERE label = '" . $warehouse->escape($text) . "'");
    $warehouse->run('SELECT * FROM bins WHERE id = ' . $warehouse->escape($text)); // expect: sqli
    $calendar->run($text);
}
