<?php
/* Plugin Name: Recipe Finder */
defined('ABSPATH') || exit;

function rf_filters() {
    return wp_parse_args(wp_unslash($_GET), ['dish' => '', 'serves' => 2, 'diet' => 'any']);
}

function rf_print_heading($filters) {
    echo '<h2>' . wp_trim_words($filters['dish'], 8) . '</h2>';
    echo '<h2>' . trailingslashit($filters['dish']) . '</h2>'; // expect: xss
    echo '<p class="' . sanitize_html_class($filters['diet']) . '">Diet</p>';
    echo '<p class="' . sanitize_text_field($filters['diet']) . '">Diet</p>'; // expect: xss
    echo '<p>' . sanitize_text_field($filters['diet']) . '</p>';
    printf(esc_html__('Serves %s', 'rf'), $filters['serves']); // expect: xss
    printf(esc_html__('Serves %s', 'rf'), number_format_i18n((float) $filters['serves']));
}

function rf_print_notes() {
    $notes = wp_unslash($_POST['notes'] ?? '');
    echo wpautop($notes); // expect: xss
    echo wpautop(esc_html($notes));
    echo force_balance_tags($notes); // expect: xss
    echo wp_kses($notes, ['em' => [], 'strong' => []]);
    echo '<textarea name="notes">' . esc_textarea($notes) . '</textarea>';
}

add_shortcode('recipe_finder', function () {
    ob_start();
    rf_print_heading(rf_filters());
    rf_print_notes();
    return ob_get_clean();
});
