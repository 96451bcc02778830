<?php
function invitation(string $host, string $guest): array
{
    $place = 'the garden';
    return compact('host', 'guest', 'place');
}

function show_form(): void
{
    extract($_POST);
    echo "<p>Reply to $reply</p>"; // expect: xss
    $footer = 'See you there';
    echo "<p>$footer</p>";
}

$card = invitation('Ines', $_GET['guest']);
echo "<p>{$card['host']} in {$card['place']}</p>";
echo "<p>Dear {$card['guest']}</p>"; // expect: xss
show_form();
