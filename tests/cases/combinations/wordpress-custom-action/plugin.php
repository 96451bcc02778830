<?php
/* Plugin Name: Newsletter Opt-out */
add_action('optout_done', function ($list, $next) {
    if ($list === 'members') {
        wp_safe_redirect($next);
    } else {
        wp_redirect(esc_url_raw($next)); // expect: open-redirect
    }
    exit;
}, 10, 2);

add_action('admin_post_nopriv_optout', function () {
    $hook = esc_url_raw(wp_unslash($_POST['notify']));
    wp_remote_post($hook); // expect: ssrf
    wp_remote_post('https://lists.example/optout', ['body' => ['notify' => $hook]]);
    do_action('optout_done', sanitize_key($_POST['list']), wp_unslash($_POST['next']));
});
