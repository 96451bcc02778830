<?php
function encode_in_place(string &$clue): void
{
    $clue = htmlentities($clue);
}

function encode_copy(string $clue): void
{
    $clue = htmlentities($clue);
}

function read_clues(&$across, &$down): void
{
    $across = $_POST['across'];
    $down = $_POST['down'];
}

read_clues($first, $second);
encode_copy($first);
encode_in_place($second);
print "<li>$first</li>"; // expect: xss
print "<li>$second</li>";
