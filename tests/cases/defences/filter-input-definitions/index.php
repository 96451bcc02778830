<?php
$form = filter_input_array(INPUT_POST, [
    'rooms' => FILTER_VALIDATE_INT,
    'budget' => FILTER_VALIDATE_FLOAT,
    'district' => FILTER_SANITIZE_FULL_SPECIAL_CHARS,
    'wishes' => FILTER_DEFAULT,
]);
if (!$form) {
    exit('Nothing was sent.');
}
echo "<p>{$form['rooms']} rooms for {$form['budget']}</p>";
echo "<p>In {$form['district']}</p>";
echo "<p>With {$form['wishes']}</p>"; // expect: xss
