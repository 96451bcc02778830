<?php
$letter = [
    'head' => ['sender' => 'Town library', 'subject' => 'Reminder'],
    'foot' => ['sender' => 'Town library', 'subject' => 'Opening hours'],
];
$draft = $letter;

$head = &$letter['head'];
if (!empty($_POST['subject'])) {
    $head['subject'] = $_POST['subject'];
}
unset($head);

echo "<h1>{$letter['head']['subject']}</h1>"; // expect: xss
echo "<p>{$letter['head']['sender']}</p>";
echo "<p>{$letter['foot']['subject']}</p>";
echo "<p>Was: {$draft['head']['subject']}</p>";
