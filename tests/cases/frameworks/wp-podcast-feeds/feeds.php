<?php
/* Plugin Name: Podcast Feeds */
final class Podcast_Feeds {
    const DIRECTORY = 'https://directory.example.com/v2/';

    public static function boot() {
        add_action('wp_ajax_podcast_probe', [self::class, 'probe']);
        add_action('wp_ajax_podcast_lookup', [self::class, 'lookup']);
        add_action('wp_ajax_podcast_ping', [self::class, 'ping']);
    }

    public static function probe() {
        check_ajax_referer('podcast');
        $feed = sanitize_url(wp_unslash($_POST['feed']));
        $reply = wp_remote_head($feed, ['timeout' => 3]); // expect: ssrf
        wp_send_json(['status' => wp_remote_retrieve_response_code($reply)]);
    }

    public static function lookup() {
        $url = add_query_arg(['term' => urlencode($_POST['term'])], self::DIRECTORY . 'search');
        $reply = wp_remote_get($url);
        wp_send_json(['ok' => !is_wp_error($reply)]);
    }

    public static function ping() {
        $hub = wp_unslash($_POST['hub']);
        wp_remote_post(self::DIRECTORY . 'ping', ['body' => ['hub' => $hub]]);
        wp_remote_request(set_url_scheme(untrailingslashit($hub), 'https') . '/ping', ['method' => 'PUT']); // expect: ssrf
        if (!in_array($hub, ['https://a.example.com/hub', 'https://b.example.com/hub'], true)) {
            wp_send_json_error('Unknown hub', 400);
        }
        wp_remote_post($hub, ['blocking' => false]);
    }
}
Podcast_Feeds::boot();
