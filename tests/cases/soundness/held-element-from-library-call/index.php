<?php
class Line
{
    public string $note = '';
}
$lines = [new Line(), new Line()];
$last = end($lines);
$last->note = $_GET['x'];
foreach ($lines as $line) {
    echo $line->note; // expect: xss
}
