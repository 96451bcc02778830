<?php
$fields = [
    'email' => ['label' => 'Email', 'value' => ''],
    'phone' => ['label' => 'Phone', 'value' => ''],
];
foreach ($fields as $name => &$field) {
    $field['value'] = $_POST[$name] ?? '';
}
unset($field);

echo '<td>' . $fields['email']['label'] . '</td>';
echo '<td>' . $fields['email']['value'] . '</td>'; // expect: xss
