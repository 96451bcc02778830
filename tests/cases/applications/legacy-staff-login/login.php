<?php
require_once 'auth.php';
$user = $_POST['user'] ?? '';
$base = 'ou=staff,dc=example,dc=org';

$byUid = ldap_search(directory_link(), $base, '(uid=' . ldap_escape($user, '', LDAP_ESCAPE_FILTER) . ')');
if (ldap_count_entries(directory_link(), $byUid) === 0) {
    $byMail = ldap_search(directory_link(), $base, "(&(objectClass=person)(mail=$user))"); // expect: ldapi
    if (ldap_count_entries(directory_link(), $byMail) === 0) {
        flash("No account called $user");
        $_SESSION['last_user'] = htmlspecialchars($user);
        $_SESSION['tries'] = ($_SESSION['tries'] ?? 0) + 1;
        header('Location: form.php?back=' . rawurlencode($_POST['back']));
        exit;
    }
}
header('Location: ' . ($_POST['back'] ?: 'home.php')); // expect: open-redirect
