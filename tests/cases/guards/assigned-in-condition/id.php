<?php
if (($id = filter_input(INPUT_GET, 'id', FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]])) !== false) {
    echo $id;
}
$colour = filter_var($_GET['colour'], FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^#[0-9a-f]{6}$/']]);
echo $colour;
$any = filter_var($_GET['any'], FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/[a-z]/']]);
echo $any; // expect: xss
echo filter_var($_GET['page'], FILTER_VALIDATE_INT, ['options' => ['default' => $_GET['fallback']]]); // expect: xss
echo filter_var($_GET['ids'], FILTER_VALIDATE_INT, FILTER_REQUIRE_ARRAY)[0];

$form = filter_input_array(INPUT_POST, ['age' => FILTER_VALIDATE_INT, 'name' => FILTER_DEFAULT]);
echo $form['age'];
echo $form['name']; // expect: xss
$row = filter_var_array($_POST, ['age' => ['filter' => FILTER_VALIDATE_INT], 'name' => FILTER_UNSAFE_RAW]);
echo $row['age'];
echo $row['name']; // expect: xss

if (!is_numeric($limit = $_GET['limit'])) {
    $limit = 10;
}
echo $limit;
list($year) = sscanf($_GET['date'], '%d-%d');
echo $year;
sscanf($_GET['pair'], '%d %s', $number, $word);
echo $number;
echo $word; // expect: xss
