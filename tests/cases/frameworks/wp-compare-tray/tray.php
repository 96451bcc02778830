<?php
/* Plugin Name: Compare Tray */
function tray_items() {
    if (empty($_COOKIE['tray'])) {
        return [];
    }
    return (array) maybe_unserialize(wp_unslash($_COOKIE['tray'])); // expect: unserialize
}

function tray_pinned() {
    return (array) json_decode(wp_unslash($_COOKIE['pinned'] ?? '[]'), true);
}

function tray_defaults() {
    return maybe_unserialize(get_option('tray_defaults', 'a:0:{}'));
}

function tray_restore() {
    $blob = sanitize_text_field(wp_unslash($_POST['blob'] ?? ''));
    if (is_serialized($blob)) {
        return unserialize($blob); // expect: unserialize
    }
    return tray_defaults();
}

add_action('wp_footer', function () {
    $pinned = tray_pinned();
    echo '<div data-count="' . count(tray_items()) . '" data-old="' . count(tray_restore()) . '">';
    echo implode(', ', wp_list_pluck($pinned, 'title')); // expect: xss
    echo implode(', ', map_deep(wp_list_pluck($pinned, 'title'), 'esc_html'));
    echo wp_sprintf('%l', wp_list_pluck($pinned, 'brand')); // expect: xss
    echo implode(', ', array_map('absint', wp_list_pluck($pinned, 'id')));
    echo '</div>';
});
