<?php
function insist_on_year() {
    if (!ctype_digit($_GET['year'])) exit('Choose a year');
}
function tidy() {
    $_GET['month'] = (int) $_GET['month'];
}

$_GET['year'] = trim($_GET['year']);
echo $_GET['year']; // expect: xss
insist_on_year();
echo $_GET['year'];

$asked = $_GET['month'];
tidy();
echo $_GET['month'];
echo $asked; // expect: xss
