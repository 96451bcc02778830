<?php
class Branch_Widget extends WP_Widget {
    public function __construct() {
        parent::__construct('branch_widget', 'Nearest branch');
    }

    private function search() {
        return array(
            'postcode' => wp_unslash($_GET['postcode'] ?? ''),
            'radius' => absint($_GET['radius'] ?? 10),
        );
    }

    public function widget($args, $instance) {
        $search = $this->search();
        echo $args['before_widget'];
        echo '<p>' . sprintf(__('Near %s', 'branch'), $search['postcode']) . '</p>'; // expect: xss
        echo '<p>' . sprintf(__('Within %s miles', 'branch'), $search['radius']) . '</p>';
        echo '<a href="' . esc_url(add_query_arg('postcode', $search['postcode'], home_url('/map'))) . '">Map</a>';
        echo $args['after_widget'];
    }
}
