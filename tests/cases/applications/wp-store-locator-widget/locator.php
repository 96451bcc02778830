<?php
/* Plugin Name: Branch Locator */
require_once __DIR__ . '/class-branch-widget.php';

add_action('widgets_init', function () {
    register_widget('Branch_Widget');
});
add_shortcode('branch_finder', 'branch_finder_shortcode');

function branch_finder_shortcode($atts) {
    global $wpdb;
    $atts = shortcode_atts(array('limit' => 10), $atts);
    $county = stripslashes($_GET['county'] ?? '');
    $limit = (int) $atts['limit'];
    $open = $wpdb->get_col("SELECT id FROM {$wpdb->prefix}branches WHERE county = '$county' LIMIT $limit"); // expect: sqli
    $soon = $wpdb->get_col("SELECT id FROM {$wpdb->prefix}planned WHERE county = '" . esc_sql($county) . "' LIMIT $limit");
    return '<p>' . count($open) . ' branches in ' . esc_html($county) . ', ' . count($soon) . ' planned</p>';
}
