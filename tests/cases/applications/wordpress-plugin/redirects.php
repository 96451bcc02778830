<?php
/* Plugin Name: Short Links */
defined('ABSPATH') || exit;
define('SHORT_LINKS_DIR', plugin_dir_path(__FILE__));
require_once SHORT_LINKS_DIR . 'includes/class-short-links-admin.php';

add_action('template_redirect', 'short_links_follow');
function short_links_follow()
{
    if (empty($_GET['go'])) {
        return;
    }
    if (isset($_GET['local'])) {
        wp_safe_redirect($_GET['go']);
    } elseif (isset($_GET['done'])) {
        wp_redirect(add_query_arg('done', $_GET['done'], admin_url('tools.php')));
    } else {
        wp_redirect(esc_url_raw($_GET['go'])); // expect: open-redirect
    }
    exit;
}

add_action('wp_ajax_short_links_preview', static function () {
    check_ajax_referer('short-links');
    $page = wp_remote_get(sanitize_text_field($_POST['url'])); // expect: ssrf
    $safe = wp_safe_remote_get($_POST['url']);
    $saved = maybe_unserialize(wp_unslash($_POST['saved'])); // expect: unserialize
    wp_send_json_success(['url' => $_POST['url']]);
});

Short_Links_Admin::instance();
