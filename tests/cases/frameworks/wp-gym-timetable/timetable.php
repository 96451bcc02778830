<?php
/* Plugin Name: Gym Timetable */
class Gym_Timetable {
    private $db;
    private $table;

    public function __construct() {
        global $wpdb;
        $this->db = $wpdb;
        $this->table = $wpdb->prefix . 'gym_classes';
        add_action('wp_ajax_nopriv_gym_classes', [$this, 'classes']);
        add_action('wp_ajax_nopriv_gym_coaches', [$this, 'coaches']);
    }

    public function classes() {
        $room = wp_unslash($_GET['room']);
        $a = $this->db->get_results("SELECT * FROM {$this->table} WHERE room = " . esc_sql($room)); // expect: sqli
        $b = $this->db->get_results("SELECT * FROM {$this->table} WHERE room = '" . esc_sql($room) . "'");
        $c = $this->db->get_row("SELECT * FROM {$this->table} WHERE room = " . absint($room));
        $order = sanitize_sql_orderby(wp_unslash($_GET['order'])) ?: 'starts ASC';
        $d = $this->db->get_col("SELECT id FROM {$this->table} ORDER BY $order");
        $ids = implode(',', wp_parse_id_list($_GET['ids']));
        $e = $this->db->get_col("SELECT title FROM {$this->table} WHERE id IN ($ids)");
        $codes = implode(',', wp_parse_list($_GET['ids']));
        $f = $this->db->get_col("SELECT title FROM {$this->table} WHERE id IN ($codes)"); // expect: sqli
        wp_send_json_success(compact('a', 'b', 'c', 'd', 'e', 'f'));
    }

    public function coaches() {
        $like = '%' . $this->db->esc_like(wp_unslash($_GET['coach'])) . '%';
        $a = $this->db->get_var("SELECT COUNT(*) FROM {$this->table} WHERE coach LIKE '$like'"); // expect: sqli
        $b = $this->db->get_var($this->db->prepare("SELECT COUNT(*) FROM {$this->table} WHERE coach LIKE %s", $like));
        wp_send_json([$a, $b]);
    }
}
new Gym_Timetable();
