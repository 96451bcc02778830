<?php
/* Plugin Name: Buttons */
add_shortcode('plain_button', function ($attributes) {
    $attributes = shortcode_atts(['label' => 'Go'], $attributes);
    return '<button title="' . $attributes['label'] . '">Go</button>'; // expect: xss
});

add_shortcode('safe_button', function ($attributes, $content = '') {
    $attributes = shortcode_atts(['label' => 'Go'], $attributes);
    return '<button title="' . esc_attr($attributes['label']) . '">' . do_shortcode($content) . '</button>';
});
