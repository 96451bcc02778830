<?php
$form = [
    'name' => $_POST['name'] ?? '',
    'city' => $_POST['city'] ?? '',
    'bio' => $_POST['bio'] ?? '',
];
foreach ($form as $field => $value) {
    if ($field === 'bio') {
        continue;
    }
    $form[$field] = htmlspecialchars($value);
}
echo "<p>{$form['name']}</p>";
echo "<p>{$form['bio']}</p>"; // expect: xss
