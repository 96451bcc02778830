<?php
/* Plugin Name: Court Bookings API */
namespace Courts;

class Api
{
    private $db;

    public function __construct()
    {
        global $wpdb;
        $this->db = $wpdb;
    }

    public function routes()
    {
        register_rest_route('courts/v1', '/slots', ['methods' => 'GET', 'callback' => [$this, 'slots'], 'permission_callback' => '__return_true']);
        register_rest_route('courts/v1', '/sync', ['methods' => 'POST', 'callback' => [$this, 'sync'], 'permission_callback' => 'is_user_logged_in']);
    }

    public function slots($request)
    {
        $day = $request->get_param('day');
        $court = (int) $request['court'];
        $free = $this->db->get_results("SELECT * FROM slots WHERE court = $court AND day = '$day'"); // expect: sqli
        $held = $this->db->get_results($this->db->prepare('SELECT * FROM holds WHERE court = %d AND day = %s', $court, $day));
        return rest_ensure_response(compact('free', 'held'));
    }

    public function sync(\WP_REST_Request $request)
    {
        $body = $request->get_json_params();
        wp_remote_get($body['calendar']); // expect: ssrf
        wp_remote_post('https://hooks.example.org/synced', ['body' => ['calendar' => $body['calendar']]]);
        $state = maybe_unserialize(base64_decode($body['cursor'])); // expect: unserialize
        $defaults = maybe_unserialize(get_option('courts_defaults'));
        return new \WP_REST_Response(['resumed' => (bool) $state, 'configured' => (bool) $defaults]);
    }
}

add_action('rest_api_init', [new Api(), 'routes']);
