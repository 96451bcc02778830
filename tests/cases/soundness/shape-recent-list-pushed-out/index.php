<?php
function remember(array $recent, string $term): array
{
    $recent[] = $term;
    return array_slice($recent, -2);
}

$popular = ['laptops', 'phones'];
[$older, $newer] = remember($popular, $_GET['q'] ?? '');
echo '<li>' . $popular[1] . '</li>';
echo '<li>' . $newer . '</li>'; // expect: xss
