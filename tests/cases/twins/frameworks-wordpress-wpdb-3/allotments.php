<?php
/* Plugin Name: Allotment Plots */
add_action('wp_ajax_plot_release', function () {
    global $wpdb;
    $plots = $wpdb->prefix . 'plots';
    $plot = wp_unslash($_POST['plot']);

    $wpdb->get_var("SELECT tenant FROM $plots WHERE id = " . esc_sql($plot)); // expect: sqli
    $wpdb->get_var("SELECT tenant FROM $plots WHERE code = '" . esc_sql($plot) . "'");
    $wpdb->get_row($wpdb->prepare("SELECT * FROM $plots WHERE id = %d", $plot));
    $wpdb->get_col($wpdb->prepare("SELECT id FROM $plots WHERE site = %d AND id = $plot", 2)); // expect: sqli
    $wpdb->update($plots, ['tenant' => ''], ['code' => $plot]);
    wp_die();
});
