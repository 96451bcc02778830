<?php
/* Plugin Name: Tide Tables */
add_action('rest_api_init', function () {
    register_rest_route('tides/v1', '/station', [
        'callback' => 'tides_station',
        'permission_callback' => '__return_true',
        'args' => [
            'station' => ['required' => true, 'sanitize_callback' => 'absint'],
            'coast' => ['required' => true, 'sanitize_callback' => 'sanitize_text_field'],
            'unit' => ['required' => true, 'type' => 'string', 'enum' => ['metres', 'feet']],
        ],
    ]);
    register_rest_route('tides/v1', '/report', [
        'methods' => WP_REST_Server::CREATABLE,
        'callback' => 'tides_report',
        'permission_callback' => '__return_true',
    ]);
});

function tides_station(WP_REST_Request $request) {
    global $wpdb;
    $one = $wpdb->get_row('SELECT * FROM tides WHERE station = ' . $request['station']);
    $all = $wpdb->get_results("SELECT * FROM tides WHERE coast = '" . $request['coast'] . "'"); // expect: sqli
    $max = $wpdb->get_var('SELECT MAX(' . $request->get_param('unit') . ') FROM tides');
    return rest_ensure_response([$one, $all, $max]);
}

function tides_report($request) {
    global $wpdb;
    $body = $request->get_json_params();
    $wpdb->query("INSERT INTO sightings (note) VALUES ('{$body['note']}')"); // expect: sqli
    $wpdb->insert('sightings', ['note' => $body['note']], ['%s']);
    $wpdb->query("UPDATE buoys SET seen = NOW() WHERE tag = '" . $request->get_header('x_buoy') . "'"); // expect: sqli
    $wpdb->query('UPDATE buoys SET calm = ' . (int) rest_sanitize_boolean($body['calm']));
    return new WP_REST_Response(['note' => $body['note']], 201);
}
