<?php
function heading(array $options = [])
{
    if (isset($_GET['title'])) {
        $options['title'] = $_GET['title'];
    }
    return $options['title'] ?? 'Home';
}

function totals(array $rows)
{
    $seen = [];
    foreach ($rows as $row) {
        if (isset($seen['last'])) {
            echo $seen['last']; // expect: xss
        }
        $seen['last'] = $row;
    }
}

echo heading(); // expect: xss
totals($_GET['rows']);

$settings = array_merge(['title' => 'Home', 'kind' => 'page'], $_GET);
echo $settings['title']; // expect: xss
$settings = array_merge($_GET, ['title' => 'Home']);
echo $settings['title'];
echo $settings['kind']; // expect: xss

$forced = ['title' => 'Home'];
if (isset($_GET['free'])) {
    unset($forced['title']);
}
echo array_merge($_GET, $forced)['title']; // expect: xss
echo wp_parse_args($_GET, ['title' => 'Home'])['title']; // expect: xss
echo implode(array_filter($_GET['words'], 'strlen')); // expect: xss
echo implode(array_filter($_GET['words'], fn($word) => ctype_alpha($word)));
echo implode(array_keys(array_filter($_GET['words'], 'is_numeric'))); // expect: xss
