<?php
function hours_text_field($field) {
    echo '<label for="' . $field['id'] . '">Time</label>';
    echo '<input id="' . $field['id'] . '" value="' . esc_attr($field['value']) . '">';
}

function hours_area_field($field) {
    echo '<label for="' . $field['id'] . '">Text</label>';
    echo '<textarea id="' . $field['id'] . '">' . $field['value'] . '</textarea>'; // expect: xss
}
