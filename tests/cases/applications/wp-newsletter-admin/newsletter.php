<?php
/* Plugin Name: Parish Newsletter */
defined('ABSPATH') || exit;

class Parish_Newsletter {
    private $table;

    public function __construct() {
        global $wpdb;
        $this->table = $wpdb->prefix . 'subscribers';
        add_action('admin_menu', array($this, 'menu'));
    }

    public function menu() {
        add_menu_page('Subscribers', 'Subscribers', 'edit_posts', 'parish-news', array($this, 'page'));
    }

    public function page() {
        global $wpdb;
        $search = isset($_GET['s']) ? sanitize_text_field(wp_unslash($_GET['s'])) : '';
        $tab = isset($_GET['tab']) ? sanitize_key($_GET['tab']) : 'all';
        $order = isset($_GET['orderby']) ? esc_sql($_GET['orderby']) : 'email';
        $notice = isset($_GET['notice']) ? wp_unslash($_GET['notice']) : '';

        $wpdb->get_results($wpdb->prepare("SELECT * FROM {$this->table} WHERE email LIKE %s", '%' . $wpdb->esc_like($search) . '%'));
        $wpdb->get_var("SELECT COUNT(*) FROM {$this->table} WHERE email = '$search'"); // expect: sqli
        $wpdb->get_var("SELECT COUNT(*) FROM {$this->table} WHERE state = '$tab'");
        $wpdb->get_results("SELECT * FROM {$this->table} ORDER BY $order"); // expect: sqli
        include plugin_dir_path(__FILE__) . 'admin/list.php';
    }
}
new Parish_Newsletter();
