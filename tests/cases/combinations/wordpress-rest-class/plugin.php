<?php
/* Plugin Name: Trail Finder */
class Trail_Routes
{
    public function register()
    {
        register_rest_route('trails/v1', '/search', [
            'methods' => 'GET',
            'callback' => [$this, 'search'],
            'permission_callback' => '__return_true',
        ]);
    }

    public function search($request)
    {
        global $wpdb;
        $like = '%' . $wpdb->esc_like($request['name']) . '%';
        $order = $request->get_param('order');
        $wpdb->get_col($wpdb->prepare("SELECT id FROM {$wpdb->prefix}trails WHERE name LIKE %s", $like));
        $wpdb->get_col("SELECT id FROM {$wpdb->prefix}trails WHERE name LIKE '$like'"); // expect: sqli
        $wpdb->get_col("SELECT id FROM {$wpdb->prefix}trails ORDER BY " . esc_sql($order)); // expect: sqli
        $wpdb->get_col("SELECT id FROM {$wpdb->prefix}trails LIMIT " . absint($request['limit']));
        return rest_ensure_response(['done' => true]);
    }
}
add_action('rest_api_init', [new Trail_Routes(), 'register']);
