<?php
/* Plugin Name: Opening Hours */
define('HOURS_DIR', plugin_dir_path(__FILE__));
require_once HOURS_DIR . 'fields.php';

add_action('admin_menu', function () {
    add_options_page('Hours', 'Hours', 'manage_options', 'hours', 'hours_screen');
});
add_action('admin_notices', 'hours_notices');

function hours_screen() {
    $tabs = array('week' => 'Week', 'holidays' => 'Holidays');
    $tab = isset($_GET['tab'], $tabs[$_GET['tab']]) ? $_GET['tab'] : 'week';
    echo '<h2>' . $tabs[$tab] . '</h2>';
    require HOURS_DIR . "tabs/$tab.php";
    if (!empty($_GET['help'])) {
        require HOURS_DIR . 'help/' . sanitize_text_field($_GET['help']) . '.php'; // expect: file-include
    }
    $posted = stripslashes_deep($_POST);
    hours_text_field(array('id' => 'opens', 'value' => $posted['opens'] ?? '09:00'));
    hours_area_field(array('id' => 'remark', 'value' => $posted['remark'] ?? ''));
}

function hours_notices() {
    if (isset($_GET['imported'])) {
        $text = apply_filters('hours_import_notice', 'Imported ' . $_GET['imported']);
        echo '<div class="updated">' . $text . '</div>'; // expect: xss
        echo '<div class="updated">Skipped ' . intval($_GET['skipped']) . '</div>';
    }
}
