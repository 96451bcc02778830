<?php
class Volunteer_Table extends WP_List_Table {
    public function get_columns() {
        return ['name' => __('Name'), 'shift' => __('Shift')];
    }

    public function prepare_items() {
        global $wpdb;
        $by = sanitize_text_field($_REQUEST['orderby'] ?? 'name');
        $dir = 'desc' === strtolower($_REQUEST['order'] ?? '') ? 'DESC' : 'ASC';
        $offset = ($this->get_pagenum() - 1) * 20;
        $this->items = $wpdb->get_results($wpdb->prepare("SELECT * FROM {$wpdb->prefix}volunteers ORDER BY $by LIMIT %d, 20", $offset)); // expect: sqli
        $this->items = $wpdb->get_results($wpdb->prepare("SELECT * FROM {$wpdb->prefix}volunteers ORDER BY %i $dir LIMIT %d, 20", $by, $offset));
    }

    public function process_bulk_action() {
        global $wpdb;
        $ids = (array) ($_POST['volunteer'] ?? []);
        $marks = implode(',', array_fill(0, count($ids), '%d'));
        $wpdb->query($wpdb->prepare("DELETE FROM {$wpdb->prefix}shifts WHERE volunteer IN ($marks)", ...$ids));
        $wpdb->query("DELETE FROM {$wpdb->prefix}volunteers WHERE id IN (" . implode(',', esc_sql($ids)) . ')'); // expect: sqli
        $wpdb->update($wpdb->prefix . 'rota', ['note' => $_POST['note']], ['id' => $_POST['rota']]);
    }

    protected function extra_tablenav($which) {
        $team = wp_unslash($_REQUEST['team'] ?? '');
        echo '<input name="team" value="' . esc_attr($team) . '">';
        echo '<input name="was" value="' . wp_strip_all_tags($team) . '">'; // expect: xss
        submit_button($team, 'secondary');
    }
}
