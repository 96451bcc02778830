<?php
/* Plugin Name: Petition Box */
final class Petition_Box
{
    public function __construct()
    {
        add_action('admin_post_nopriv_petition_sign', [$this, 'sign']);
        add_action('petition_signed', [$this, 'thank'], 10, 2);
    }

    public function sign()
    {
        do_action('petition_signed', absint($_POST['petition']), wp_unslash($_POST['signer']));
    }

    public function thank($petition, $signer)
    {
        echo "<h2>Petition $petition</h2>";
        echo "<p>Thank you, $signer</p>"; // expect: xss
    }
}

new Petition_Box();

add_action('wp_footer', function () {
    echo '<p>Shared by ' . esc_html($_GET['sharer'] ?? '') . '</p>';
    echo '<p>Shared on ' . ($_GET['network'] ?? '') . '</p>'; // expect: xss
});
