<?php
/* Plugin Name: Slider Skins */
define('SKINS_DIR', plugin_dir_path(__FILE__) . 'skins/');

function skins_preview() {
    $skin = wp_unslash($_GET['skin']);
    include SKINS_DIR . sanitize_text_field($skin) . '.php'; // expect: file-include
    include SKINS_DIR . sanitize_key($skin) . '.php';
    load_template(SKINS_DIR . $skin . '.php', false); // expect: file-include
    load_template(SKINS_DIR . sanitize_title($skin) . '.php', false);
}

function skins_stylesheet() {
    $sheet = wp_unslash($_GET['sheet']);
    if (0 !== validate_file($sheet)) {
        wp_die('Unknown stylesheet');
    }
    header('Content-Type: text/css');
    readfile(SKINS_DIR . 'css/' . $sheet);
}

function skins_font() {
    $font = wp_normalize_path(wp_unslash($_GET['font']));
    if (0 !== validate_file($font)) {
        status_header(404);
    }
    header('Content-Type: font/woff2');
    readfile(SKINS_DIR . 'fonts/' . $font); // expect: path-traversal
}

add_action('wp_ajax_skins_preview', 'skins_preview');
add_action('wp_ajax_skins_stylesheet', 'skins_stylesheet');
add_action('wp_ajax_skins_font', 'skins_font');
