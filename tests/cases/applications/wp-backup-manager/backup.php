<?php
/* Plugin Name: Nightly Backups */
final class Nightly_Backups {
    private static $instance;
    private $dir;

    public static function instance() {
        return self::$instance ?: (self::$instance = new self());
    }

    private function __construct() {
        $this->dir = WP_CONTENT_DIR . '/backups/';
        add_action('admin_post_nb_delete', array($this, 'delete'));
        add_action('admin_post_nb_create', array($this, 'create'));
    }

    public function delete() {
        check_admin_referer('nb');
        $name = wp_unslash($_POST['archive']);
        unlink($this->dir . sanitize_file_name($name) . '.log');
        unlink($this->dir . sanitize_text_field($name)); // expect: path-traversal
        $this->finish();
    }

    public function create() {
        check_admin_referer('nb');
        $label = wp_unslash($_POST['label']);
        exec('tar czf ' . $this->dir . md5($label) . '.tgz /var/www/uploads');
        exec('logger "backup ' . $label . ' done"'); // expect: cmdi
        if (!empty($_POST['then'])) {
            wp_redirect(esc_url_raw($_POST['then'])); // expect: open-redirect
            exit;
        }
        $this->finish();
    }

    private function finish() {
        wp_safe_redirect($_POST['_wp_http_referer'] ?? admin_url('tools.php'));
        exit;
    }
}
Nightly_Backups::instance();
