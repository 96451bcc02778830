<?php
// Gives the posted value, alone or among the options.
function posted($options) {
    $value = $_POST['field'];
    if (!is_array($options)) return $value;
    $options['value'] = $value;
    return $options;
}
function input($options) {
    $options = posted($options + ['class' => 'wide']);
    echo $options['class'];
    echo $options['value']; // expect: xss
}
function select($options) {
    $options = posted(array_merge($options, load_defaults()));
    echo $options['size'];
}
echo posted('name'); // expect: xss
