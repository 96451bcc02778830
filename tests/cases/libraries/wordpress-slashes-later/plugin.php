<?php
global $wpdb;
// WordPress has not yet slashed the request while it loads its plugins.
$wpdb->query("DELETE FROM wp_guests WHERE name = '{$_GET['name']}'"); // expect: sqli

add_action('init', function () use ($wpdb) {
    $wpdb->query("DELETE FROM wp_guests WHERE name = '{$_GET['name']}'");
    $wpdb->query("DELETE FROM wp_guests WHERE id = {$_GET['id']}"); // expect: sqli
    $wpdb->query($wpdb->prepare('DELETE FROM %i', $_GET['table']));
    foreach ($_POST as $key => $value) {
        $wpdb->query("DELETE FROM wp_guests WHERE name = '$value'");
        $wpdb->query("DELETE FROM wp_guests WHERE name = '$key'"); // expect: sqli
    }
});
