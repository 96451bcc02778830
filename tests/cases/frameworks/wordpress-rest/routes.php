<?php
/* Plugin Name: Events API */
add_action('rest_api_init', function () {
    register_rest_route('events/v1', '/by-town', ['methods' => 'GET', 'callback' => 'events_by_town']);
});

function events_by_town($request)
{
    global $wpdb;
    $wpdb->get_results($wpdb->prepare('SELECT * FROM events WHERE town = %s', $request['town']));
    return $wpdb->get_results("SELECT * FROM events WHERE town = '{$request['town']}'"); // expect: sqli
}

function events_by_year(WP_REST_Request $request)
{
    global $wpdb;
    $wpdb->get_results('SELECT * FROM events WHERE year = ' . absint($request->get_param('year')));
    $wpdb->get_results('SELECT * FROM events WHERE year = ' . $request->get_param('year')); // expect: sqli
    $wpdb->get_results('SELECT * FROM events WHERE year = ' . $request['year']); // expect: sqli
}
