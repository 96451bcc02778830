<?php
function make_greeter(string $salutation): Closure
{
    return function (string $name) use ($salutation): string {
        return "<p>$salutation, $name</p>";
    };
}

$formal = make_greeter('Good day');
$custom = make_greeter($_GET['salutation']);
echo $formal('Ada');
echo $custom('Ada'); // expect: xss
echo $formal($_GET['name']); // expect: xss

$log = [];
$kept = [];
$record = function ($line) use (&$log, $kept) {
    $log[] = $line;
    $kept[] = $line;
};
$record($_GET['event']);
echo implode("\n", $log); // expect: xss
echo implode("\n", $kept);
