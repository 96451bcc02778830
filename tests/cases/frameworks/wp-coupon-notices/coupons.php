<?php
/* Plugin Name: Coupon Notices */
function cn_check($code) {
    if (strlen($code) !== 8) {
        return new WP_Error('length', sprintf(__('The code %s is not eight characters long.', 'cn'), $code));
    }
    return true;
}

add_action('admin_notices', function () {
    $result = cn_check(wp_unslash($_GET['coupon'] ?? ''));
    if (is_wp_error($result)) {
        echo '<div class="error">' . $result->get_error_message() . '</div>'; // expect: xss
        echo '<div class="error">' . esc_html($result->get_error_message()) . '</div>';
    }
    $label = wp_unslash($_GET['label'] ?? '');
    _e($label, 'cn'); // expect: xss
    esc_html_e($label, 'cn');
    echo wp_specialchars_decode(esc_html($label)); // expect: xss
    echo '<span style="color:' . sanitize_hex_color($_GET['colour'] ?? '') . '">New</span>';
    echo _n('One coupon', 'Several coupons', (int) $_GET['count'], 'cn');
});

add_action('admin_post_cn_revoke', function () {
    $code = wp_unslash($_GET['coupon']);
    if (!current_user_can('manage_options')) {
        wp_die('You may not revoke ' . $code); // expect: xss
    }
    if (!delete_option('cn_' . sanitize_key($code))) {
        wp_die('There is no coupon ' . esc_html($code));
    }
});
