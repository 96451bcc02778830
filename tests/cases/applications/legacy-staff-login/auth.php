<?php
session_start();

function flash($message) {
    $_SESSION['flash'][] = $message;
}

function directory_link() {
    static $link;
    if (!$link) {
        $link = ldap_connect('ldap://directory.example.org');
        ldap_bind($link);
    }
    return $link;
}
