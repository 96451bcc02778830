<?php
$form = filter_input_array(INPUT_POST, FILTER_SANITIZE_FULL_SPECIAL_CHARS);
$query = filter_input_array(INPUT_GET);

echo '<p>' . $form['name'] . '</p>';
echo '<p>' . $query['name'] . '</p>'; // expect: xss
