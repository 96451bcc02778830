<?php
/* Plugin Name: Trail Ratings */
foreach (array('vote', 'summary', 'remove') as $trail_action) {
    add_action("wp_ajax_trail_$trail_action", "trail_ajax_$trail_action");
    add_action("wp_ajax_nopriv_trail_$trail_action", "trail_ajax_$trail_action");
}

function trail_posted($key, $default = '') {
    return isset($_POST[$key]) ? wp_unslash($_POST[$key]) : $default;
}

function trail_ajax_vote() {
    global $wpdb;
    check_ajax_referer('trail');
    $trail = absint(trail_posted('trail'));
    $wpdb->insert("{$wpdb->prefix}votes", array('trail' => $trail, 'comment' => trail_posted('comment')));
    $wpdb->query("UPDATE {$wpdb->prefix}trails SET votes = votes + 1 WHERE id = $trail");
    $wpdb->query("UPDATE {$wpdb->prefix}trails SET stars = stars + " . trail_posted('stars') . " WHERE id = $trail"); // expect: sqli
    wp_send_json_success(array('comment' => trail_posted('comment')));
}

function trail_ajax_summary() {
    $args = wp_parse_args(trail_posted('options', array()), array('heading' => 'Ratings', 'limit' => 5));
    printf('<h4>%s</h4>', $args['heading']); // expect: xss
    printf('<p>Latest %d votes</p>', $args['limit']);
    echo wp_kses_post(trail_posted('intro'));
    wp_die();
}

function trail_ajax_remove() {
    global $wpdb;
    if (!current_user_can('moderate_comments')) {
        wp_send_json_error(null, 403);
    }
    $ids = (array) trail_posted('ids', array());
    $marks = implode(',', array_fill(0, count($ids), '%d'));
    $wpdb->query($wpdb->prepare("DELETE FROM {$wpdb->prefix}votes WHERE id IN ($marks)", $ids));
    $wpdb->query("DELETE FROM {$wpdb->prefix}flags WHERE vote IN (" . implode(',', wp_parse_id_list($ids)) . ')');
    $wpdb->query("DELETE FROM {$wpdb->prefix}replies WHERE vote IN (" . implode(',', $ids) . ')'); // expect: sqli
    wp_send_json_success();
}
