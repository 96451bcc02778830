<?php
final class Short_Links_Admin
{
    private static $instance = null;
    private $search = '';

    public static function instance()
    {
        if (null === self::$instance) {
            self::$instance = new self();
        }
        return self::$instance;
    }

    private function __construct()
    {
        add_action('admin_init', array($this, 'read_request'));
        add_action('admin_menu', array($this, 'menu'));
    }

    public function read_request()
    {
        $this->search = isset($_REQUEST['s']) ? sanitize_text_field(wp_unslash($_REQUEST['s'])) : '';
    }

    public function menu()
    {
        add_menu_page('Links', 'Links', 'manage_options', 'short-links', array($this, 'page'));
    }

    public function page()
    {
        global $wpdb;
        $args = wp_parse_args(array('orderby' => sanitize_text_field($_GET['orderby'])), array('limit' => 20));
        $ids = implode(',', array_map('absint', (array) $_GET['ids']));

        $wpdb->query("DELETE FROM {$wpdb->prefix}links WHERE id IN ($ids) LIMIT {$args['limit']}");
        $links = $wpdb->get_results("SELECT * FROM {$wpdb->prefix}links ORDER BY {$args['orderby']}"); // expect: sqli
        $wpdb->get_results('SELECT * FROM links ORDER BY ' . sanitize_sql_orderby($_GET['orderby']));
        $post = get_post($_GET['post']);
        include SHORT_LINKS_DIR . 'views/list.php';
    }
}
