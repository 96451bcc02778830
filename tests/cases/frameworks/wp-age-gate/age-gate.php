<?php
/* Plugin Name: Age Gate */
namespace AgeGate;

function accept() {
    setcookie('age_ok', '1', time() + DAY_IN_SECONDS);
    wp_redirect(esc_url_raw(wp_unslash($_POST['back']))); // expect: open-redirect
    exit;
}

function decline() {
    wp_safe_redirect(wp_unslash($_POST['back']));
    exit;
}

function later() {
    wp_redirect(wp_validate_redirect(wp_unslash($_POST['back']), home_url('/')));
    exit;
}

function region() {
    wp_redirect(add_query_arg('region', rawurlencode($_POST['region']), home_url('/welcome/')));
    exit;
}

function leave() {
    wp_redirect(add_query_arg('left', '1', wp_sanitize_redirect($_POST['back']))); // expect: open-redirect
    exit;
}

add_action('admin_post_nopriv_age_accept', __NAMESPACE__ . '\accept');
add_action('admin_post_nopriv_age_decline', __NAMESPACE__ . '\decline');
add_action('admin_post_nopriv_age_later', __NAMESPACE__ . '\later');
add_action('admin_post_nopriv_age_region', __NAMESPACE__ . '\region');
add_action('admin_post_nopriv_age_leave', __NAMESPACE__ . '\leave');
