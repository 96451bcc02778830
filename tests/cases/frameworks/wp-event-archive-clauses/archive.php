<?php
/* Plugin Name: Concert Archive */
add_filter('posts_where', function ($where) {
    global $wpdb;
    if (isset($_GET['initial'])) {
        $where .= $wpdb->prepare(" AND {$wpdb->posts}.post_title LIKE %s", $wpdb->esc_like($_GET['initial']) . '%');
    }
    return $where;
});

function ca_counts() {
    global $wpdb;
    $venue = filter_input(INPUT_GET, 'venue');
    $query = new WP_Query(['post_type' => 'concert', 's' => $venue, 'meta_key' => 'venue', 'meta_value' => $venue]);
    echo '<p>' . (int) $query->found_posts . '</p>';
    $a = $wpdb->get_var("SELECT COUNT(*) FROM $wpdb->postmeta WHERE meta_value = '$venue'"); // expect: sqli
    $b = $wpdb->get_var("SELECT COUNT(*) FROM $wpdb->postmeta WHERE meta_value = '" . sanitize_title_with_dashes($venue) . "'");
    $genre = stripslashes_deep($_GET['genre']);
    $c = $wpdb->get_var("SELECT term_id FROM $wpdb->terms WHERE name = '" . remove_accents($genre) . "'"); // expect: sqli
    $uuid = wp_unslash($_GET['series']);
    if (wp_is_uuid($uuid)) {
        $d = $wpdb->get_var("SELECT post_id FROM $wpdb->postmeta WHERE meta_value = '$uuid'");
    } else {
        $d = $wpdb->get_var("SELECT ID FROM $wpdb->posts WHERE post_name = '$uuid'"); // expect: sqli
    }
    $since = gmdate('Y-m-d', strtotime($_GET['since']));
    $e = $wpdb->get_var("SELECT COUNT(*) FROM $wpdb->posts WHERE post_date > '$since'");
    printf('%d %d %d %d %d', $a, $b, $c, $d, $e);
}
add_action('loop_start', 'ca_counts');
