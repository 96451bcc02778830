<?php
$row = (int) $_GET['row'];
$form = ['title' => 'Rota', 'note_1' => ''];
$form["note_$row"] = $_POST['note'];
echo $form['title'];
echo $form["shift_$row"];
echo $form['note_1']; // expect: xss
echo $form['note_' . ($row + 1)]; // expect: xss
echo $form[$row . '_note']; // expect: xss
foreach ($form as $entry) {
    echo $entry; // expect: xss
}

$labels = ['day_mon' => 'Monday', 'own_text' => $_GET['text']];
echo $labels['day_' . date('D')];
echo $labels['own_' . date('D')]; // expect: xss

$prefix = 'first_';
$cells = [];
for ($i = 0; $i < $row; $i++) {
    $cells[$prefix . $i] = $_GET['cell'];
    $prefix = 'later_';
}
echo $cells['later_1']; // expect: xss

session_start();
$_SESSION['filter:1'] = 'none';
$_SESSION['filter:' . $row] = $_GET['filter'];
echo $_SESSION['filter:1']; // expect: xss

$swapped = [];
$swapped[strtr('ab', 'ab', 'ba')] = $_GET['pair'];
echo $swapped['ba']; // expect: xss
