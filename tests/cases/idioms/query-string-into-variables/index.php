<?php
function legacy() {
    parse_str($_SERVER['QUERY_STRING']);
    echo $colour; // expect: xss
}
function modern() {
    $colour = 'green';
    parse_str($_SERVER['QUERY_STRING'], $query);
    echo $colour;
    echo $query['colour']; // expect: xss
}
