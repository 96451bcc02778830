<?php
class Track
{
    public static function loud(string $name): string { return strtoupper($name); }
    public static function safe(string $name): string { return htmlentities($name); }
}

$tracks = (array) $_POST['tracks'];
echo call_user_func_array([Track::class, 'safe'], [$tracks[0]]);
echo call_user_func_array([Track::class, 'loud'], [$tracks[0]]); // expect: xss
echo array_reduce($tracks, fn($html, $name) => $html . "<li>$name</li>", ''); // expect: xss
echo array_reduce($tracks, fn($html, $name) => $html . '<li>' . htmlentities($name) . '</li>', '');
echo join(', ', array_map(Track::safe(...), $tracks));
echo join(', ', array_filter($tracks, 'strlen')); // expect: xss
