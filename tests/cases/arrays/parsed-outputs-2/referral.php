<?php
$parts = parse_url($_SERVER['HTTP_REFERER']);
parse_str($parts['query'], $terms);
echo '<p>You searched for ' . $terms['q'] . '</p>'; // expect: xss

preg_match('/^(\d+):(.*)$/', $_GET['bookmark'], $found);
echo '<p>Page ' . $found[1] . '</p>';
echo '<p>Note ' . $found[2] . '</p>'; // expect: xss

$cells = str_getcsv($_POST['line']);
echo '<td>' . $cells[2] . '</td>'; // expect: xss

$basket = json_decode($_COOKIE['basket']);
echo '<p>' . $basket->items[0]->name . '</p>'; // expect: xss
echo '<p>' . count($basket->items) . ' items</p>';

parse_str('lang=en&region=eu', $defaults);
echo '<p>' . $defaults['lang'] . '</p>';
