<?php
/* Plugin Name: Font Vault */
class Font_Vault {
    public function __construct() {
        add_action('wp_ajax_vault_remove', [$this, 'remove']);
        add_action('wp_ajax_vault_licence', [$this, 'licence']);
    }

    private function folder() {
        $uploads = wp_upload_dir();
        return trailingslashit($uploads['basedir']) . 'fonts/';
    }

    public function remove() {
        $name = wp_unslash($_POST['font']);
        wp_delete_file($this->folder() . $name); // expect: path-traversal
        wp_delete_file($this->folder() . sanitize_file_name($name));
        unlink(path_join($this->folder(), $name . '.bak')); // expect: path-traversal
        unlink($this->folder() . wp_basename($name) . '.bak');
        wp_send_json_success();
    }

    public function licence() {
        global $wp_filesystem;
        WP_Filesystem();
        $family = sanitize_text_field(wp_unslash($_POST['family']));
        $wp_filesystem->put_contents($this->folder() . $family . '.txt', 'OFL'); // expect: path-traversal
        $wp_filesystem->put_contents($this->folder() . wp_hash($family) . '.txt', $family);
        wp_send_json_success();
    }
}
new Font_Vault();
