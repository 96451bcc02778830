<?php
/* Plugin Name: Thumbnail Tools */
function tt_source() {
    return escapeshellarg(get_attached_file(absint($_POST['attachment'])));
}

function tt_resize() {
    check_admin_referer('tt');
    $size = sanitize_text_field(wp_unslash($_POST['size']));
    exec('mogrify -resize ' . $size . ' ' . tt_source()); // expect: cmdi
    exec('mogrify -resize ' . absint($size) . ' ' . tt_source());
}

function tt_caption() {
    $caption = wp_unslash($_POST['caption']);
    shell_exec('mogrify -comment "' . esc_html($caption) . '" ' . tt_source()); // expect: cmdi
    shell_exec('mogrify -comment "' . sanitize_key($caption) . '" ' . tt_source());
}

function tt_ratio() {
    $rule = wp_kses_post(wp_unslash($_POST['rule']));
    $width = 640;
    $custom = eval('return $width * ' . $rule . ';'); // expect: codei
    $plain = eval('return $width * ' . floatval($rule) . ';');
    update_option('tt_heights', [$custom, $plain]);
}

foreach (['resize', 'caption', 'ratio'] as $action) {
    add_action("admin_post_tt_$action", "tt_$action");
}
