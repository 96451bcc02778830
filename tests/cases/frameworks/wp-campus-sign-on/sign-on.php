<?php
/* Plugin Name: Campus Sign-on */
function cso_link() {
    $link = ldap_connect('ldaps://directory.example.edu');
    ldap_bind($link, CSO_DN, CSO_SECRET);
    return $link;
}

add_action('login_form_campus', function () {
    $login = wp_unslash($_POST['log']);
    $link = cso_link();
    ldap_search($link, 'dc=example,dc=edu', '(uid=' . sanitize_user($login) . ')'); // expect: ldapi
    ldap_search($link, 'dc=example,dc=edu', '(uid=' . sanitize_user($login, true) . ')');
    ldap_list($link, 'ou=staff,dc=example,dc=edu', '(cn=' . esc_attr($login) . ')'); // expect: ldapi
    ldap_list($link, 'ou=staff,dc=example,dc=edu', '(cn=' . ldap_escape($login, '', LDAP_ESCAPE_FILTER) . ')');
});

add_action('login_footer', function () {
    $faculties = simplexml_load_file(__DIR__ . '/faculties.xml');
    $faculty = wp_unslash($_GET['faculty'] ?? '');
    $a = $faculties->xpath("//faculty[@code='" . sanitize_text_field($faculty) . "']"); // expect: xpathi
    $b = $faculties->xpath("//faculty[@code='" . sanitize_key($faculty) . "']");
    echo '<p>' . (count($a) + count($b)) . ' faculties</p>';
    $user = get_user_by('login', $faculty);
    if ($user) {
        echo '<p>Account ' . $user->ID . '</p>';
    }
    echo '<a href="' . wp_login_url($faculty) . '">Local sign-in</a>';
    echo '<a href="' . admin_url('admin.php?faculty=' . $faculty) . '">Help</a>'; // expect: xss
});
