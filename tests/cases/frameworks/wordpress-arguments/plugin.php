<?php
function ferry_timetable($attributes) {
    $heading = 'Departures';
    extract(shortcode_atts(['port' => 'north', 'rows' => 5], $attributes));
    echo $heading;
    echo $port; // expect: xss
}
add_shortcode('timetable', 'ferry_timetable');

function ferry_options($given) {
    if (is_array($given)) {
        $options = $given;
    } else {
        wp_parse_str($given, $options);
    }
    return $options;
}
$options = ferry_options(['title' => 'Ferries', 'search' => $_GET['s']]);
echo $options['title'];
echo $options['search']; // expect: xss
echo ferry_options($_SERVER['QUERY_STRING'])['title']; // expect: xss

function ferry_restore() {
    $state = base64_decode($_POST['state']);
    if (hash_equals(wp_hash($state), $_POST['hash'])) {
        return unserialize($state);
    }
    return unserialize($state); // expect: unserialize
}

register_rest_route('ferry/v1', '/import', ['callback' => function (WP_REST_Request $request) {
    $upload = $request->get_file_params()['sheet'];
    $rows = file_get_contents($upload['tmp_name']);
    file_put_contents(WP_CONTENT_DIR . '/ferry/' . $upload['name'], $rows); // expect: path-traversal
}]);
