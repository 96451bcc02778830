<?php
/* Plugin Name: Site Tools */
add_action('admin_notices', function () {
    if (isset($_GET['message'])) {
        echo '<div class="notice">' . urldecode(sanitize_text_field($_GET['title'])) . '</div>';
        echo '<div class="notice">' . base64_decode(sanitize_text_field($_GET['message'])) . '</div>'; // expect: xss
    }
});

add_action('admin_post_tools_run', function () {
    $values = array_map('sanitize_text_field', wp_unslash($_POST['values']));
    echo '<p>' . implode(', ', $values) . '</p>';
    echo '<p>' . wp_json_encode(array_values($values)) . '</p>';
    echo '<form action="' . add_query_arg('step', 2) . '">'; // expect: xss
    echo '<form action="' . add_query_arg('step', 2, admin_url('tools.php')) . '">';
    echo '<form action="' . esc_url(remove_query_arg('step')) . '">';

    unlink(WP_CONTENT_DIR . '/cache/' . sanitize_file_name($_POST['file']));
    unlink(WP_CONTENT_DIR . '/cache/' . sanitize_text_field($_POST['file'])); // expect: path-traversal
    update_option('tools_footer', $_POST['footer']);
    $posts = new WP_Query(['s' => $_POST['search']]);
    echo $posts->found_posts;

    $user = wp_insert_user(['user_login' => $_POST['login']]);
    if (is_wp_error($user)) {
        wp_die(esc_html($user->get_error_message()));
    }
    wp_die('Unknown tool ' . $_POST['tool']); // expect: xss
});

add_filter('the_content', function ($content) {
    return $content . '<p>Referred by ' . $_GET['ref'] . '</p>'; // expect: xss
});

add_filter('the_title', function ($title) {
    return $title . esc_html($_GET['ref']);
});
