<?php
function newsletter_settings_page()
{
    $tab = sanitize_key($_GET['tab']);
    $sender = sanitize_text_field(wp_unslash($_POST['sender']));
    $site = wp_unslash($_POST['site']);

    printf('<h2 class="%s">%s</h2>', $tab, esc_html__('Newsletter', 'newsletter'));
    echo '<p>' . $sender . '</p>';
    echo '<input value="' . $sender . '">'; // expect: xss
    echo '<a href="' . esc_url($site) . '">Site</a>';
    echo '<a href="' . esc_attr($site) . '">Site</a>'; // expect: xss
    echo '<p>' . absint($_GET['sent']) . ' sent</p>';
    echo '<p>' . sprintf(__('Unknown list %s', 'newsletter'), $_GET['list']) . '</p>'; // expect: xss
    echo '<button onclick="pick(\'' . esc_js($site) . '\')">Pick</button>';
}
