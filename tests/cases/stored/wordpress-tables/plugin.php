<?php
/* Plugin Name: Lost and found */
class Lost_Found
{
    private $option_name;

    public function __construct()
    {
        $this->option_name = 'lost_found';
        add_action('admin_post_found', [$this, 'save']);
        add_action('wp_footer', [$this, 'show']);
    }

    private function setting($key) { return get_option('lf_' . $key); }

    public function save()
    {
        global $wpdb;
        $table = $wpdb->prefix . 'found_items';
        $wpdb->insert($table, ['item' => $_POST['item'], 'finder' => sanitize_text_field($_POST['finder'])]);
        $wpdb->query($wpdb->prepare("UPDATE $table SET place = %s, floor = %d", $_POST['place'], $_POST['floor']));
        $wpdb->query($wpdb->prepare("UPDATE {$wpdb->found_tags} SET label = %s, hits = %d", $_POST['label'], $_POST['hits']));
        update_option($this->option_name, ['heading' => $_POST['heading'], 'footer' => esc_html($_POST['footer'])]);
        update_option('lf_colour', $_POST['colour']);
        update_post_meta(1, '_reward', $_POST['reward']);
        update_user_meta(1, '_phone', $_POST['phone']);
    }

    public function show()
    {
        global $wpdb;
        foreach ($wpdb->get_results("SELECT * FROM {$wpdb->prefix}found_items") as $row) {
            echo '<p>' . $row->item; // expect: xss
            echo '<p>' . $row->finder;
            echo '<p title="' . $row->finder . '">'; // expect: xss
            echo '<p>' . $row->place; // expect: xss
            echo '<p>' . $row->floor;
        }
        echo $wpdb->get_var($wpdb->prepare("SELECT label FROM {$wpdb->found_tags} WHERE id = %d", 1)); // expect: xss
        echo $wpdb->get_var("SELECT hits FROM {$wpdb->found_tags}");
        $options = get_option($this->option_name);
        echo $options['heading']; // expect: xss
        echo $options['footer'];
        echo $this->setting('colour'); // expect: xss
        echo $this->setting('size');
        echo get_post_meta(1, '_reward', true); // expect: xss
        echo get_post_meta(1, '_phone', true);
    }
}
new Lost_Found();
